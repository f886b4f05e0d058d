export * from '../core.js';
export * from './define.js';
