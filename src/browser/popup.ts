export * from './asp-menu.js';
export * from '../popup/define.js';
