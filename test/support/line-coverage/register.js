import { register } from 'node:module';
import { saveCoverage } from './store.js';

register('./loader.js', import.meta.url);
process.on('exit', () => saveCoverage(JSON.stringify(globalThis.__coverage__)));
