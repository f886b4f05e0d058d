import { TAG_HELPER } from './pages.js';
import { formatNumber, markdownTable } from './tables.js';

/** The times that List mode is held to, and Table mode to twice. */
const TIMES = {
  'Mount, 100 items': ['100', 'mount'],
  'Mount, 10,000 items': ['10k', 'mount'],
  'Open, 10 children': ['1k', 'open'],
  'Open, 1,000 children': ['wide', 'open'],
  'Painted, 1,000 children': ['paint', 'paint'],
  'Arrow key, 1,000 children': ['wide', 'arrow'],
  'Hover, 1,000 children': ['wide', 'hover'],
};

const SERVER_LIST = 'asp-server-list';
const FRAME_MS = 1000 / 60;

const isUpgrade = (name) => name.startsWith('asp-upgrade');
const isPeer = (name) => !/^(asp|floor)-/.test(name);

function ratio(title, value, base, baseName, limit) {
  const times = value / base;
  const measured = `${times.toFixed(2)} x (${formatNumber(value)} / ${formatNumber(base)})`;
  return { title, limit: `${limit} x ${baseName}`, measured, value: times, met: times <= limit };
}

function kilobytes(title, value, limit) {
  const measured = `${value.toFixed(2)} kB`;
  return { title, limit: `${formatNumber(limit)} kB`, measured, value, met: value <= limit };
}

/** Every limit that this run has the figures for. */
export function limitsTable({ contenders }, figureOf, bundles) {
  const list = (scenario, figure) => figureOf('asp-list', scenario, figure);
  const against = (name, limit) => (title) =>
    ratio(title, list(...TIMES[title]), figureOf(name, ...TIMES[title]), name, limit);
  const growth = (title, figure, large, small, limit) =>
    ratio(title, list(large, figure), list(small, figure), `the same for ${small}`, limit);
  const visit = (name) => figureOf(name, 'visit', 'visit');
  const popUp = (scenario) => figureOf('asp-popup', scenario, 'open');
  const search = (name, scenario) => figureOf(name, scenario, 'slowestSearch');
  const peers = contenders.filter(isPeer);
  const elements = growth('Elements, 10,000 items', 'elements', '10k', '100', 1);

  const limits = [
    ratio('Visit, from a server list', visit(SERVER_LIST), visit('floor-dom'), 'floor-dom', 1.1),
    ...peers.map((peer) =>
      ratio('Visit, from a server list', visit(SERVER_LIST), visit(peer), peer, 1),
    ),
    ratio('Visit, from the Tag Helper', visit(TAG_HELPER), visit('floor-dom'), 'floor-dom', 1.15),
    ratio(
      "Visit, as the README's first example",
      visit('asp-readme'),
      visit('floor-dom'),
      'floor-dom',
      1.15,
    ),
    ratio(
      'Visit, child elements with dist/browser',
      visit('asp-children-modules'),
      visit('floor-lit'),
      'floor-lit',
      1.5,
    ),
    ratio(
      'Visit, items with asp-menu/core',
      visit('asp-core'),
      visit('floor-lit'),
      'floor-lit',
      1.55,
    ),
    ...['asp-children-script', 'asp-children-modules'].flatMap((name) => [
      ratio(
        `${name}: longest task at start`,
        figureOf(name, 'visit', 'longestTask'),
        150,
        '150 ms',
        1,
      ),
      ratio(`${name}: first pop-out`, figureOf(name, 'visit', 'open'), 40, '40 ms', 1),
    ]),
    against('radix', 1)('Mount, 100 items'),
    against('radix', 1)('Mount, 10,000 items'),
    ...peers.map((peer) => against(peer, 1)('Painted, 1,000 children')),
    ...peers.map((peer) =>
      ratio(
        'Painted, 1,000 detailed children',
        list('paintDetailed', 'paint'),
        figureOf(peer, 'paint', 'paint'),
        `${peer}'s plain ones`,
        1,
      ),
    ),
    ratio('Longest task, slowed', list('paintSlow', 'longestTask'), 100, '100 ms', 1),
    ratio('Pop-up: open, 10,000 rows', popUp('rows10k'), popUp('rows10'), 'the same for 10', 1.3),
    ratio('Search: slowest key, 10,000 items', search('asp-search', 'search10k'), 50, '50 ms', 1),
    ratio(
      'Search: slowest key, 10,000 items',
      search('asp-search', 'search10k'),
      search('cmdk', 'search10k'),
      'cmdk',
      1,
    ),
    ratio(
      'Search: slowest key, 100,000 items',
      search('asp-search', 'search100k'),
      search('asp-search', 'search10k'),
      'the same for 10,000',
      12,
    ),
    growth('Arrow key, 1,000 children', 'arrow', 'wide', 'narrow', 2),
    growth('Hover, 1,000 children', 'hover', 'wide', 'narrow', 2),
    kilobytes('Heap growth, 10,000 items', list('10k', 'heapGrowth'), 1000),
    { ...elements, met: elements.value === 1 },
    ...Object.entries(TIMES).map(([title, time]) =>
      ratio(`Table mode: ${title}`, figureOf('asp-table', ...time), list(...time), 'asp-list', 2),
    ),
    growth('Mount, 100,000 items', 'mount', '100k', '10k', 12),
    growth('Sitemap, 100,000 nodes', 'mount', 'sitemap100k', 'sitemap10k', 12),
    ...contenders.filter(isUpgrade).flatMap((name) => {
      const [small, large] = ['served150', 'served1500'].map((size) =>
        figureOf(name, size, 'mount'),
      );
      return [
        ratio(`${name}: 150 items`, small, FRAME_MS, 'a frame', 1),
        ratio(`${name}: 1,500 items`, large, small, 'the same for 150', 10),
      ];
    }),
    ...bundles.map(({ name, gzip, budget }) =>
      kilobytes(`${name}, gzip`, gzip / 1000, budget / 1000),
    ),
  ];
  return markdownTable(
    ['', 'Limit', 'Measured', ''],
    limits
      .filter(({ value }) => !Number.isNaN(value))
      .map(({ title, limit, measured, met }) => [title, limit, measured, met ? 'met' : 'MISSED']),
  );
}
