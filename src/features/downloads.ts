// These stand apart from the list, because esbuild makes a file of whatever any `import()` names.
// `asp-menu` would then arrive in dozens of files, though it fetches none of these.
import { keysOf } from '../model/values/names.js';
import { FEATURES, type LoadFeature, type UsualFeatureName } from './list.js';

const DOWNLOADS: Record<UsualFeatureName, LoadFeature> = {
  accordion: () => import('./accordion/index.js'),
  checks: () => import('./checks/index.js'),
  'child-elements': () => import('./child-elements/index.js'),
  commands: () => import('./commands/index.js'),
  drawer: () => import('./drawer/index.js'),
  'lazy-children': () => import('./lazy-children/index.js'),
  'long-pop-outs': () => import('./long-pop-outs/index.js'),
  'mega-panels': () => import('./mega-panels/index.js'),
  'menu-styles': () => import('./menu-styles/index.js'),
  overflow: () => import('./overflow/index.js'),
  panels: () => import('./panels/index.js'),
  'post-back': () => import('./post-back/index.js'),
  prefetch: () => import('./prefetch/index.js'),
  'scroll-images': () => import('./scroll-images/index.js'),
  shortcuts: () => import('./shortcuts/index.js'),
  src() {
    // Its readers would otherwise cost another round trip. The feature reports it if they fail.
    import('./src/readers/load.js').catch(() => undefined);
    return import('./src/index.js');
  },
  table: () => import('./table/index.js'),
  templates: () => import('./templates/index.js'),
};

for (const name of keysOf(DOWNLOADS)) FEATURES[name].load = DOWNLOADS[name];
