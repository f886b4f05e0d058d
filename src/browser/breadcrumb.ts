export * from './asp-menu.js';
export * from '../breadcrumb/index.js';
