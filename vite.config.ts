import { readdirSync } from 'node:fs';
import { defineConfig, type Plugin, type Rolldown, type UserConfig } from 'vite';

/** The oldest supported browsers. They run private fields and nested CSS as written. */
export const BROWSERS = ['chrome123', 'firefox125', 'safari17.5'];

const RUNTIME_PACKAGES = [
  /^@?lit($|\/)/,
  /^@floating-ui\//,
  /^(react|react-dom|vue)($|\/)/,
  /^node:/,
];

const FEATURE_ENTRIES = Object.fromEntries(
  readdirSync(new URL('src/features', import.meta.url), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => [`features/${name}`, `src/features/${name}/index.ts`]),
);

/** The core can fetch any feature, also one that an entry has already. */
const CHECKS = { ineffectiveDynamicImport: false };

/** As a file's first line, this has V8 compile its functions while it downloads, and not at their first call. */
const COMPILE_EARLY = '//# allFunctionsCalledOnLoad';

function banner(licenses: string): string {
  return `${COMPILE_EARLY}\n/*! asp-menu, MIT license. See also ${licenses} */`;
}

type Build = NonNullable<UserConfig['build']>;

/** The element with all that it imports, which would otherwise be split among some 30 chunks. */
const coreChunk: Rolldown.CodeSplittingGroup = { name: 'menu-element', test: /menu-element\.ts$/ };

/** Within another chunk, this would run after that chunk's import of Lit. */
const noDomChunk: Rolldown.CodeSplittingGroup = {
  name: 'no-dom',
  test: /elements[\\/]no-dom\.ts$/,
};

/** ES modules that stay readable, since the user's bundler minifies them. */
function modules(entry: Record<string, string>, chunkFolder: string): Build {
  return {
    lib: { entry, formats: ['es'] },
    rolldownOptions: {
      external: RUNTIME_PACKAGES,
      // An entry does keep its 'use client'.
      checks: { ...CHECKS, moduleLevelDirective: false },
      output: {
        codeSplitting: { groups: [noDomChunk, coreChunk] },
        entryFileNames: '[name].js',
        chunkFileNames: `${chunkFolder}/[name].js`,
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
      checks: CHECKS,
      output: { postBanner: banner(`${file}.licenses.md`) },
    },
    license: { fileName: `${file}.licenses.md` },
  };
}

/** A feature's chunk is named for its folder. */
function browserChunkName({ facadeModuleId, moduleIds }: Rolldown.PreRenderedChunk): string {
  const [, feature] =
    /features\/([\w-]+)\/index/.exec(facadeModuleId ?? moduleIds.at(-1) ?? '') ?? [];
  return `browser/chunks/${feature ?? '[name]'}-[hash].js`;
}

/** Minified modules that find each other by relative URLs, for a page with no bundler. */
function browserModules(entry: Record<string, string>): Build {
  return {
    lib: { entry, formats: ['es'] },
    minify: true,
    rolldownOptions: {
      checks: CHECKS,
      preserveEntrySignatures: 'allow-extension',
      output: {
        // Library mode would keep the hints for a later bundler.
        minify: true,
        comments: false,
        entryFileNames: 'browser/[name].js',
        chunkFileNames: browserChunkName,
        postBanner: ({ isEntry }) => (isEntry ? banner('licenses.md') : COMPILE_EARLY),
      },
    },
    license: { fileName: 'browser/licenses.md' },
  };
}

/** One bundle for each `--mode`. They share no chunks, so none carries code for another. */
export const BUNDLES = {
  module: modules(
    {
      index: 'src/index.ts',
      core: 'src/core.ts',
      ...FEATURE_ENTRIES,
      popup: 'src/popup/index.ts',
      breadcrumb: 'src/breadcrumb/index.ts',
      react: 'src/frameworks/react.ts',
      vue: 'src/frameworks/vue.ts',
    },
    'element',
  ),
  browser: browserModules({
    'asp-menu': 'src/browser/asp-menu.ts',
    popup: 'src/browser/popup.ts',
    breadcrumb: 'src/browser/breadcrumb.ts',
  }),
  script: script('src/script.ts', 'AspMenu', 'asp-menu.min'),
  upgrade: modules({ upgrade: 'src/upgrade/index.ts' }, 'upgrade'),
  'upgrade-script': script('src/upgrade/script.ts', 'AspMenuUpgrade', 'asp-menu.upgrade.min'),
  'phone-script': script('src/upgrade/phone/drawer.ts', 'AspMenuPhone', 'asp-menu.phone.min'),
  server: modules({ server: 'src/server/index.ts' }, 'server'),
  convert: {
    ...modules({ convert: 'src/convert/index.ts', cli: 'src/convert/cli/main.ts' }, 'convert'),
    license: { fileName: 'convert.licenses.md' },
  },
} satisfies Record<string, Build>;

/** Leaves out the code that the matching files would fetch on demand. */
function withoutOnDemandCode(importers: RegExp): Plugin {
  const id = '\0left-out';
  return {
    name: 'without-on-demand-code',
    enforce: 'pre',
    resolveId: (_, importer = '', { kind }) =>
      kind === 'dynamic-import' && importers.test(importer) ? id : null,
    load: (wanted) => (wanted === id ? "throw new Error('This build leaves it out');" : null),
  };
}

/** The upgrade's drawer imports the features that it uses, and places no pop-outs. */
const PLUGINS: Partial<Record<string, Plugin[]>> = {
  upgrade: [withoutOnDemandCode(/features\/list/)],
  'phone-script': [withoutOnDemandCode(/features\/list|pop-outs\/placement/)],
};

export default defineConfig(({ mode }) => ({
  publicDir: false,
  plugins: PLUGINS[mode],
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
