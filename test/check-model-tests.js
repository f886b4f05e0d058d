// Shows that the model-based tests can fail. Each fault is put into the source as it is served.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './support/root.js';
import { runInBrowser } from './support/runner/browser-suite.js';

const FAULTS = [
  {
    symptom: 'the arrow keys ignore right-to-left',
    file: 'src/behavior/keyboard/keyboard.ts',
    right: /view\.isRtl\(\)/,
    wrong: 'false',
  },
  {
    symptom: 'the arrow keys do not wrap',
    file: 'src/model/keys/moves.ts',
    right: / % list\.length/,
    wrong: '',
  },
  {
    symptom: 'Escape closes every level',
    file: 'src/model/presentations/bar.ts',
    right: /open\.at\(-1\)/,
    wrong: 'open[0]',
  },
  {
    symptom: 'hover takes focus from the page',
    file: 'src/behavior/pointer/hover.ts',
    right: /if \(state\.focused && /,
    wrong: 'if (document.activeElement.blur() || ',
  },
  {
    symptom: 'leaving closes nothing',
    file: 'src/model/presentations/bar.ts',
    right: /state\.closeUnlessInUse\(\)/,
    wrong: 'undefined',
  },
  {
    symptom: 'a click on a linked parent only opens it',
    file: 'src/behavior/pointer/clicks.ts',
    right: /view\.hitAt\(event\.target\) === .opener./,
    wrong: 'true',
  },
];

async function modelTestsFail(fault) {
  const editSource = (file, text) =>
    fault && file === join(ROOT, fault.file) ? text.replace(fault.right, fault.wrong) : text;
  const files = ['test/browser/model/random-use.test.js'];
  const [{ failed }] = await runInBrowser({
    engine: 'chromium',
    files,
    editSource,
    soak: true,
    bail: true,
  });
  return failed > 0;
}

for (const { file, right } of FAULTS) {
  if (!right.test(readFileSync(join(ROOT, file), 'utf8'))) {
    throw new Error(`${file} no longer holds ${right}. Update that fault in this script.`);
  }
}

process.chdir(ROOT);
if (await modelTestsFail()) throw new Error('The model-based tests fail with no fault put in.');

const verdicts = [];
for (const fault of FAULTS) {
  const isCaught = await modelTestsFail(fault);
  verdicts.push(`${isCaught ? 'Caught' : 'MISSED'}: ${fault.symptom}`);
  if (!isCaught) process.exitCode = 1;
}
console.log(verdicts.join('\n'));
