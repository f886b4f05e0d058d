// npm run bench:dotnet
// Times what a sitemap of 1,000 nodes adds to a request, in the published Razor Pages app.
import { writeFileSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';
import { join } from 'node:path';
import { median } from '../bench/lib/statistics.js';
import { markdownTable } from '../bench/lib/tables.js';
import { toSitemap } from '../bench/page/items.js';
import { BUILT, dotnet, startApp } from './sdk.js';

/** .NET compiles a method again, with optimizations, only after it has run for a while. */
const WARM_UP_ROUNDS = 300;
const ROUNDS = 300;

/** Each gives a link from a name that no other node has. */
const LINKS = {
  'Pages of the old site': (name) => `~/Old/${name}.aspx`,
  'Public pages': (name) => `~/blog/${name}`,
  'Pages with a policy, run for each': (name) => `~/teams/red?report=${name}`,
};

/** With the root, 9 sections of 10 groups of 10 pages are 1,000 nodes. */
function itemsOf(linkOf, fanout = [9, 10, 10], parent = 'item') {
  const [length, ...below] = fanout;
  return Array.from({ length }, (_, index) => {
    const name = `${parent}-${index}`;
    return { text: name, navigateUrl: linkOf(name), children: itemsOf(linkOf, below, name) };
  });
}

const folder = join(BUILT, 'webapp');
const cases = [{ title: 'No menu', query: '', links: 0, times: [] }];
for (const [index, [title, linkOf]] of Object.entries(LINKS).entries()) {
  writeFileSync(join(folder, `timed-${index}.sitemap`), toSitemap(itemsOf(linkOf)));
  cases.push({ title, query: `?src=~/timed-${index}.sitemap`, links: 999, times: [] });
}

const app = await startApp(folder);
const cookie = (await fetch(app.url('/sign-in/red'))).headers.get('set-cookie').split(';')[0];
for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
  for (const { title, query, links, times } of cases) {
    const start = performance.now();
    const html = await (await fetch(app.url(`/Read${query}`), { headers: { cookie } })).text();
    if (round >= 0) times.push(performance.now() - start);
    const written = html.split('<a href').length - 1;
    if (written !== links) throw new Error(`"${title}" has ${written} links, and not ${links}.`);
  }
}
await app.close();

const without = median(cases[0].times);
console.log(
  `.NET SDK ${(await dotnet(['--version'])).trim()} on ${cpus().length} x ${cpus()[0].model}, ` +
    `load ${loadavg()[0].toFixed(1)}. Medians of ${ROUNDS} requests by a signed-in user.\n`,
);
console.log(
  markdownTable(
    ['1,000 nodes', 'Request ms', 'More than with no menu'],
    cases.map(({ title, times }) => [
      title,
      median(times).toFixed(2),
      (median(times) - without).toFixed(2),
    ]),
  ),
);
