import { defineConfig, type UserConfig } from 'vite';

/** The oldest supported browsers. They run private fields and nested CSS as written. */
export const BROWSERS = ['chrome123', 'firefox125', 'safari17.5'];

const RUNTIME_PACKAGES = [/^lit($|\/)/, /^@floating-ui\//, /^react($|\/)/, /^node:/];

type Build = NonNullable<UserConfig['build']>;

/** ES modules that stay readable, since the user's bundler minifies them. */
function modules(entry: Record<string, string>, chunkFolder: string): Build {
  return {
    lib: { entry, formats: ['es'] },
    rolldownOptions: {
      external: RUNTIME_PACKAGES,
      // An entry does keep its 'use client'.
      checks: { moduleLevelDirective: false },
      output: {
        entryFileNames: '[name].js',
        chunkFileNames: (chunk) => `${chunkFolder}/${chunk.isDynamicEntry ? '[name]' : 'core'}.js`,
      },
    },
  };
}

/** One bundle for each `--mode`. They share no chunks, so none carries code for another. */
export const BUNDLES = {
  module: modules({ index: 'src/index.ts', react: 'src/frameworks/react.ts' }, 'element'),
  script: {
    lib: {
      entry: 'src/index.ts',
      formats: ['iife'],
      name: 'AspMenu',
      fileName: () => 'asp-menu.min.js',
    },
    minify: true,
    rolldownOptions: {
      output: { postBanner: '/*! asp-menu, MIT license. See also asp-menu.min.licenses.md */' },
    },
    license: { fileName: 'asp-menu.min.licenses.md' },
  },
  server: modules({ server: 'src/server/index.ts' }, 'server'),
  convert: {
    ...modules({ convert: 'src/convert/index.ts', cli: 'src/convert/cli/main.ts' }, 'convert'),
    license: { fileName: 'convert.licenses.md' },
  },
} satisfies Record<string, Build>;

export default defineConfig(({ mode }) => ({
  publicDir: false,
  build: {
    target: BROWSERS,
    sourcemap: true,
    emptyOutDir: false,
    minify: false,
    cssMinify: 'lightningcss',
    reportCompressedSize: false,
    ...(BUNDLES as Record<string, Build>)[mode],
  },
}));
