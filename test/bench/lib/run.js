import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PAGES } from './pages.js';
import { takeSample } from './sample.js';
import { SCENARIOS } from './scenarios.js';
import { openTab } from './tab.js';
import { timeVisit } from './visit.js';

/** A browser that has just started is still busy with itself. */
const BROWSER_WARM_UP_MS = 1500;

/** Every sample to take. Contenders take turns, and each run starts with the next one. */
function* schedule({ contenders, scenarios, runs }) {
  for (let run = 0; run < runs; run++) {
    for (const scenario of scenarios) {
      for (const turn of contenders.keys()) {
        yield { run, scenario, contender: contenders[(turn + run) % contenders.length] };
      }
    }
    console.error(`Run ${run + 1} of ${runs} done after ${process.uptime().toFixed(0)} s.`);
  }
}

async function readTraits(browser, url) {
  const tab = await openTab(browser, url);
  return tab.probe('traits').finally(() => tab.page.close());
}

export async function collectSamples(options, { browser, origin, profiler, folder }) {
  await sleep(BROWSER_WARM_UP_MS);
  const samples = [];
  const traitsOf = new Map();

  for (const { run, scenario, contender } of schedule(options)) {
    const { needs, kind = 'bar', isVisit } = SCENARIOS[scenario];
    const visit = async () => ({
      contender,
      scenario,
      ...(await timeVisit(browser, `${origin}/${contender}/visit`, contender in PAGES)),
    });
    if (contender in PAGES) {
      if (isVisit) samples.push(await visit());
      continue;
    }
    if (!traitsOf.has(contender))
      traitsOf.set(contender, await readTraits(browser, `${origin}/${contender}/`));
    const traits = traitsOf.get(contender);
    if (traits.kind !== kind || traits[needs] === false) continue;
    if (isVisit) {
      samples.push(await visit());
      continue;
    }

    const name = `${contender}-${scenario}`;
    const tab = await openTab(browser, `${origin}/${contender}/`);
    const watch = (phase, action) =>
      options.profile ? profiler.record(tab.session, `${name}-${phase}`, action) : action();
    try {
      const figures = await takeSample(tab, SCENARIOS[scenario], traits, watch);
      samples.push({ contender, scenario, ...figures });
    } catch (error) {
      console.error(`${name} FAILED: ${tab.errors[0] ?? error.message}`);
      process.exitCode = 1;
    } finally {
      if (run === 0) await tab.page.screenshot({ path: join(folder, `${name}.png`) });
      await tab.page.close();
    }
  }
  return samples;
}
