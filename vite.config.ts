import { defineConfig, type UserConfig } from 'vite';

/** The oldest supported browsers. They run private fields and nested CSS as written. */
export const BROWSERS = ['chrome123', 'firefox125', 'safari17.5'];

const RUNTIME_PACKAGES = [
  /^@?lit($|\/)/,
  /^@floating-ui\//,
  /^(react|react-dom|vue)($|\/)/,
  /^node:/,
];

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

/** One minified file for a script tag, which sets the global `name`. */
function script(entry: string, name: string, file: string): Build {
  return {
    lib: { entry, formats: ['iife'], name, fileName: () => `${file}.js` },
    minify: true,
    rolldownOptions: {
      output: { postBanner: `/*! asp-menu, MIT license. See also ${file}.licenses.md */` },
    },
    license: { fileName: `${file}.licenses.md` },
  };
}

/** One bundle for each `--mode`. They share no chunks, so none carries code for another. */
export const BUNDLES = {
  module: modules(
    {
      index: 'src/index.ts',
      popup: 'src/popup/index.ts',
      react: 'src/frameworks/react.ts',
      vue: 'src/frameworks/vue.ts',
    },
    'element',
  ),
  script: script('src/popup/index.ts', 'AspMenu', 'asp-menu.min'),
  upgrade: modules({ upgrade: 'src/upgrade/index.ts' }, 'upgrade'),
  'upgrade-script': script('src/upgrade/script.ts', 'AspMenuUpgrade', 'asp-menu.upgrade.min'),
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
