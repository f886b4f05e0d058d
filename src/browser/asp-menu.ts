// A page with no bundler has its items in its markup, and should not wait a round trip to read them.
import '../features/child-elements/index.js';

export * from '../core.js';
