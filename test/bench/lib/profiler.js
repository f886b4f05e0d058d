import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { markdownTable } from './tables.js';

const SAMPLE_MICROSECONDS = 100;
const FUNCTIONS_SHOWN = 25;

/** Adds a profile's milliseconds to each function: its own, and those with what it calls. */
function tally({ nodes, samples, timeDeltas }, costs) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const parents = new Map(nodes.flatMap((node) => (node.children ?? []).map((id) => [id, node])));
  samples.forEach((id, index) => {
    const stack = new Set();
    for (let node = byId.get(id); parents.has(node.id); node = parents.get(node.id)) {
      const { functionName, lineNumber } = node.callFrame;
      stack.add(`${functionName || '(anonymous)'}${lineNumber < 0 ? '' : `:${lineNumber + 1}`}`);
    }
    [...stack].forEach((name, depth) => {
      const cost = costs.get(name) ?? costs.set(name, { own: 0, total: 0 }).get(name);
      cost.total += timeDeltas[index] / 1000;
      if (depth === 0) cost.own += timeDeltas[index] / 1000;
    });
  });
}

/** Profiles timed actions, and averages those of one name. The last of each is saved to `folder`. */
export function createProfiler(folder) {
  const profiles = new Map();
  return {
    async record(session, name, action) {
      await session.send('Profiler.enable');
      await session.send('Profiler.setSamplingInterval', { interval: SAMPLE_MICROSECONDS });
      await session.send('Profiler.start');
      const result = await action();
      const { profile } = await session.send('Profiler.stop');
      writeFileSync(join(folder, `${name}.cpuprofile`), JSON.stringify(profile));
      profiles.set(name, [...(profiles.get(name) ?? []), profile]);
      return result;
    },

    report: () =>
      [...profiles].map(([name, list]) => {
        const costs = new Map();
        for (const profile of list) tally(profile, costs);
        costs.delete('(idle)');
        const mean = (time) => (time / list.length).toFixed(2);
        const rows = [...costs]
          .sort(([, a], [, b]) => b.own - a.own)
          .slice(0, FUNCTIONS_SHOWN)
          .map(([place, { own, total }]) => [place, mean(own), mean(total)]);
        return markdownTable([name, 'Own ms', 'With callees'], rows);
      }),
  };
}
