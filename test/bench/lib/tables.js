export function markdownTable(header, rows) {
  const widths = header.map((_, at) => Math.max(...[header, ...rows].map((row) => row[at].length)));
  return [header, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, at) => cell.padEnd(widths[at])).join(' | ')} |`)
    .join('\n');
}

export function formatNumber(value) {
  if (Number.isNaN(value)) return '-';
  const maximumFractionDigits = value < 2 ? 2 : value < 100 ? 1 : 0;
  return value.toLocaleString('en', { maximumFractionDigits });
}

const TREES = ['100', '1k', '10k', '100k'];
const POPOUTS = ['narrow', 'wide'];
const ROWS = ['rows10', 'rows10k'];
const SERVED = ['served150', 'served1500'];
const SITEMAPS = ['sitemap10k', 'sitemap100k'];
const SEARCHES = ['search1k', 'search10k', 'search100k'];

/** Each table's columns: a title, a figure, and the scenarios to show it for. */
const TABLES = [
  [
    ['Visit ms', 'visit', ['visit']],
    ['First pop-out ms', 'open', ['visit']],
    ['Painted ms', 'paint', ['paint', 'paintDetailed', 'paintSlow']],
    ['Longest task ms', 'longestTask', ['visit', 'paint', 'paintSlow']],
    ['Mount ms', 'mount', ROWS],
    ['Open ms', 'open', ROWS],
    ['Elements', 'elements', ROWS],
  ],
  [
    ['Mount ms', 'mount', TREES],
    ['Mount ms', 'mount', SITEMAPS],
    ['Upgrade ms', 'mount', SERVED],
    ['Open ms', 'open', ['1k', 'wide']],
    ['Arrow ms', 'arrow', POPOUTS],
    ['Hover ms', 'hover', POPOUTS],
  ],
  [
    ['Mount CPU ms', 'mountCpu', TREES],
    ['Open CPU ms', 'openCpu', ['1k', 'wide']],
    ['Arrow CPU ms', 'arrowCpu', POPOUTS],
    ['Hover CPU ms', 'hoverCpu', POPOUTS],
  ],
  [
    ['Key to results ms', 'search', SEARCHES],
    ['Slowest key ms', 'slowestSearch', SEARCHES],
    ['Slowest key CPU ms', 'slowestSearchCpu', SEARCHES],
  ],
  [
    ['Elements', 'elements', TREES],
    ['Heap growth kB', 'heapGrowth', TREES],
  ],
];

/** The figures of every contender, in the scenarios that ran. */
export function figureTables({ contenders, scenarios }, figureOf) {
  return TABLES.map((table) =>
    table
      .map(([title, figure, list]) => [title, figure, list.filter((s) => scenarios.includes(s))])
      .filter(([, , list]) => list.length > 0),
  )
    .filter((columns) => columns.length > 0)
    .map((columns) =>
      markdownTable(
        ['', ...columns.map(([title, , list]) => `${title}, ${list.join(' / ')}`)],
        contenders.map((name) => [
          name,
          ...columns.map(([, figure, list]) =>
            list.map((scenario) => formatNumber(figureOf(name, scenario, figure))).join(' / '),
          ),
        ]),
      ),
    );
}
