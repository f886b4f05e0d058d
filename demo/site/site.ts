import { configure } from '../../src/popup/index.js';
import '../../src/breadcrumb/index.js';
import './code-block.js';
import { setUpSchemeButton } from './color-scheme.js';
import { required } from './dom.js';
import { setUpSearch } from './search.js';
import { setUpSwitches } from './switches.js';

configure({ appRoot: required<HTMLAnchorElement>('a.brand').pathname });
setUpSchemeButton();
setUpSearch();
setUpSwitches();
