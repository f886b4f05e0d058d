import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { hasSdk } from '../../dotnet/sdk.js';
import { PAGES, TAG_HELPER } from './pages.js';
import { SCENARIOS } from './scenarios.js';

const CONTENDERS = readdirSync(new URL('../contenders', import.meta.url))
  .filter((file) => file.endsWith('.js'))
  .map((file) => file.slice(0, -'.js'.length))
  .concat(Object.keys(PAGES));

function choose(kind, wanted, known) {
  const unknown = wanted.find((name) => !known.includes(name));
  if (unknown) throw new Error(`There is no ${kind} "${unknown}". Use ${known.join(', ')}.`);
  return wanted.length > 0 ? wanted : known;
}

function chooseContenders(wanted) {
  const chosen = choose('contender', wanted, CONTENDERS);
  if (wanted.length > 0 || hasSdk()) return chosen;
  console.error(`${TAG_HELPER} is left out, as it needs the .NET SDK.`);
  return chosen.filter((name) => name !== TAG_HELPER);
}

export function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      scenarios: { type: 'string' },
      runs: { type: 'string', default: '7' },
      profile: { type: 'boolean', default: false },
      'no-build': { type: 'boolean', default: false },
    },
  });
  if (!/^[1-9]\d*$/.test(values.runs)) {
    throw new Error(`--runs cannot be "${values.runs}". Use a whole number from 1 up.`);
  }
  return {
    contenders: chooseContenders(positionals),
    scenarios: choose('scenario', values.scenarios?.split(',') ?? [], Object.keys(SCENARIOS)),
    runs: Number(values.runs),
    profile: values.profile,
    build: !values['no-build'],
  };
}
