import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The directories of src that each one may import from. Imports point down. */
const CORE = ['model', 'dom', 'behavior', 'view', 'elements'];
const LAYERS = {
  model: [],
  dom: ['model'],
  behavior: ['dom', 'model'],
  view: ['dom', 'model'],
  elements: ['behavior', 'view', 'dom', 'model'],
  features: CORE,
  upgrade: ['features', ...CORE],
  popup: ['index', 'core', 'features', ...CORE],
  breadcrumb: ['core', 'features', ...CORE],
  server: ['model'],
  convert: ['model'],
  frameworks: ['index', 'core', 'popup', 'breadcrumb', 'server', 'features', ...CORE],
};

/** The single files that a layer may use of another. The core imports no feature but through these. */
const INTERFACES = {
  view: ['behavior/view', 'features/feature'],
  elements: ['features/feature', 'features/list'],
};

const THROUGH_THE_VIEW = 'A controller knows a view only through the View interface.';

/** What would tie a layer to one view's markup. */
const MARKUP_BANS = {
  behavior: [
    'Identifier[name=/^(querySelector(All)?|closest|getElements?By\\w+|class(List|Name)|dataset)$/]',
    'CallExpression[callee.property.name=/^(matches|(get|set|has|toggle|remove)Attribute)$/]',
    'MemberExpression[property.name=/^(parent(Element|Node)|(first|last)(Element)?Child)$/]',
  ],
  dom: [
    'Literal[value=/data-part|\\.asp-menu|popout/]',
    'TemplateElement[value.raw=/data-part|\\.asp-menu|popout/]',
  ],
};

function importRules(layer) {
  const allowed = [layer, ...LAYERS[layer]];
  const isForbidden = (name) => !allowed.includes(name);
  const forbidden = [
    ...['index', 'core'].filter(isForbidden).map((entry) => `${entry}\\.js$`),
    ...Object.keys(LAYERS)
      .filter(isForbidden)
      .map((folder) => `${folder}\\x2f`),
  ];
  const interfaces = (INTERFACES[layer] ?? []).map((file) => `${file}.js`);
  const exceptions = interfaces.map((file) => `(?!${file.replace('/', '\\x2f')})`).join('');
  const path = `^(\\.\\.\\x2f)+${exceptions}(${forbidden.join('|')})`;
  const message = `Imports point down: ${layer} may use ${[...LAYERS[layer], ...interfaces].join(', ') || 'nothing else'}.`;
  const patterns = [{ regex: path, message }];
  if (layer === 'model') patterns.push({ regex: '^[^.]', message: 'The model uses no package.' });
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': [
        'error',
        { selector: `ImportExpression[source.value=/${path}/]`, message },
        ...(MARKUP_BANS[layer] ?? []).map((selector) => ({ selector, message: THROUGH_THE_VIEW })),
      ],
    },
  };
}

// `CSS.supports` is no DOM: where it exists, the model checks values with it.
const DOM_GLOBALS = Object.keys(globals.browser).filter(
  (name) => !(name in globals.nodeBuiltin) && name !== 'CSS',
);

export default defineConfig(
  globalIgnores(['**/dist/', 'src/dotnet/*/', 'dist-demo/', 'coverage/', '**/fixtures/']),
  js.configs.recommended,
  { rules: { eqeqeq: ['error', 'smart'], 'prefer-const': 'error', 'no-var': 'error' } },

  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.strict],
  },
  {
    files: ['{src,demo,scripts}/**/*.ts', '*.ts'],
    extends: [
      typescript.configs.strictTypeChecked,
      lit.configs['flat/recommended'],
      wc.configs['flat/recommended'],
    ],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    settings: { wc: { elementBaseClasses: ['LitElement', 'ReactiveElement'] } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  Object.keys(LAYERS).map(importRules),
  {
    files: ['src/core.ts', 'src/features/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^\\./(features/)?(?!model|view|elements|features/downloads)[\\w-]+/',
              message: 'The core imports no feature. The list fetches them.',
            },
          ],
        },
      ],
    },
  },
  {
    files: ['src/{model,server}/**'],
    rules: { 'no-restricted-globals': ['error', ...DOM_GLOBALS] },
  },

  { files: ['**/*.{js,mjs}'], languageOptions: { globals: globals.nodeBuiltin } },
  {
    // These run in a page, or hold functions that Puppeteer runs in one.
    files: ['{test,demo}/**/*.{js,mjs,jsx}'],
    ignores: ['test/unit/**'],
    languageOptions: { globals: globals.browser, parserOptions: { ecmaFeatures: { jsx: true } } },
  },
  {
    files: ['test/browser/**', 'test/support/page/**'],
    languageOptions: { globals: globals.mocha },
  },
  { files: ['test/consumers/apps/unit-tests/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['test/**/*.test.js'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['it', 'describe', 'test'].flatMap((object) =>
          ['only', 'skip'].map((property) => ({ object, property, message: 'Every test runs.' })),
        ),
      ],
    },
  },
);
