import { configure } from '../../src/index.js';
import './code-block.js';
import { setUpSchemeButton } from './color-scheme.js';
import { setUpSwitches } from './switches.js';

configure({ appRoot: new URL('.', location.href).pathname });
setUpSchemeButton();
setUpSwitches();
