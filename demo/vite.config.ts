import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { BROWSERS } from '../vite.config.js';
import { includes } from './build/includes.js';
import { manual } from './build/manual/plugin.js';
import { contentSecurityPolicy } from './build/policy.js';
import { skeleton } from './build/skeleton.js';

const root = fileURLToPath(new URL('.', import.meta.url));
const pages = [
  ...readdirSync(root).filter((file) => file.endsWith('.html')),
  'frames/ferry-phone.html',
];

export default defineConfig({
  root,
  // The pages link relatively, so the site works under any path.
  base: './',
  appType: 'mpa',
  plugins: [
    manual(root),
    skeleton(join(root, 'partials/skeleton.html')),
    includes(root),
    contentSecurityPolicy(),
  ],
  build: {
    outDir: '../dist-demo',
    emptyOutDir: true,
    assetsInlineLimit: 0,
    // For older targets, light-dark() is rewritten in a way that ignores `color-scheme`.
    cssTarget: BROWSERS,
    rolldownOptions: { input: pages.map((page) => join(root, page)) },
  },
});
