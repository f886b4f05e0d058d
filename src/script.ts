// The one-file script has every element.
export * from './popup/index.js';
export * from './breadcrumb/define.js';
