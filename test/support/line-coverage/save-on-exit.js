import { saveCoverage } from './store.js';

process.on('exit', () => saveCoverage(JSON.stringify(globalThis.__coverage__)));
