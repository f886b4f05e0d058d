// `asp-menu` is the core with these features, which come first so that no menu starts without them.
import './features/accordion/index.js';
import './features/checks/index.js';
import './features/child-elements/index.js';
import './features/commands/index.js';
import './features/drawer/index.js';
import './features/lazy-children/index.js';
import './features/long-pop-outs/index.js';
import './features/mega-panels/index.js';
import './features/menu-styles/index.js';
import './features/overflow/index.js';
import './features/panels/index.js';
import './features/post-back/index.js';
import './features/prefetch/index.js';
import './features/scroll-images/index.js';
import './features/shortcuts/index.js';
import './features/src/index.js';
import './features/table/index.js';
import './features/templates/index.js';

export * from './elements/index.js';
