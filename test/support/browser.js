// Everything that a test in test/browser needs. docs/contributing.md describes it.
export { expect } from '@open-wc/testing';
export * from './page/cleanup.js';
export * from './page/clock.js';
export * from './page/engine.js';
export * from './page/geometry.js';
export * from './page/input.js';
export * from './page/items.js';
export * from './page/keys.js';
export * from './page/menu-page.js';
export * from './page/mount.js';
export * from './page/served.js';
export * from './page/styles.js';
export * from './page/wait.js';
export * from './soak.js';
