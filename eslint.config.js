import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The directories of src that each one may import from. Imports point down. */
const LAYERS = {
  model: [],
  dom: ['model'],
  behavior: ['dom', 'model'],
  view: ['dom', 'model'],
  sources: ['dom', 'model'],
  elements: ['behavior', 'view', 'sources', 'dom', 'model'],
  upgrade: ['behavior', 'dom', 'model'],
  popup: ['index', 'elements', 'behavior', 'view', 'dom', 'model'],
  server: ['model'],
  convert: ['model'],
  frameworks: ['index', 'popup', 'elements', 'server', 'view', 'dom', 'model'],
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
  const forbidden = ['index', ...Object.keys(LAYERS)].filter((name) => !allowed.includes(name));
  const path = `^(\\.\\.\\x2f)+(${forbidden.join('|')})(\\x2f|\\.js$)`;
  const message = `Imports point down: ${layer} may use ${LAYERS[layer].join(', ') || 'nothing else'}.`;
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
  globalIgnores(['**/dist/', 'dist-demo/', 'coverage/', '**/fixtures/']),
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
