import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { run } from '../support/npm.js';
import { installApp } from './app.js';

const app = await installApp('unit-tests');

describe("An app's unit tests, with no set-up file", () => {
  for (const [runner, script] of Object.entries({
    'Vitest with jsdom': 'test:jsdom',
    'Vitest with happy-dom': 'test:happy-dom',
    'Jest with jsdom': 'test:jest',
  })) {
    it(`pass under ${runner}`, () => assert.doesNotReject(run(`npm run ${script}`, app)));
  }
});
