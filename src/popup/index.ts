export * from '../index.js';
export * from './core.js';
