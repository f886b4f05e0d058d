export * from './asp-menu.js';
export * from '../popup/core.js';
