import config from './vite.config.js';

export default {
  ...config,
  // Only Vue's development build warns of all that fails to hydrate.
  define: { 'process.env.NODE_ENV': '"development"' },
  build: { rolldownOptions: { input: ['index.html', 'plain.html'] } },
};
