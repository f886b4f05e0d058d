// `asp-menu/core` starts with no feature, and can fetch each.
import './features/downloads.js';

export * from './elements/index.js';
