export * from '../index.js';
export * from './define.js';
