import type { MenuErrorCode } from '../../src/model/errors.js';
import {
  MAX_FILE_MEGABYTES,
  MAX_INCLUDE_DEPTH,
  MAX_ITEMS,
  MAX_LEVELS,
} from '../../src/model/items/item.js';

/** The type makes a new code fail the type check until it is explained here. */
const CODES: Record<MenuErrorCode, [cause: string, cure: string]> = {
  'invalid-option': [
    'An option has a value that it cannot take, or an attribute is misspelled',
    'Use the value or the name that the message gives',
  ],
  'invalid-style': [
    'A style has an unknown name, or a value that is not valid CSS',
    'Check it against [the styles](api.md#styles)',
  ],
  'invalid-item': [
    'An item has nothing to show, a misspelled field or a bad value',
    'Correct the item that the message names',
  ],
  'invalid-path': [
    'A value path leads to no item that can be selected, checked or opened',
    'Join the values from the top level down with `pathSeparator`',
  ],
  'script-url': [
    'A link would run script, as `javascript:` does, and was dropped',
    'Listen for `menu-item-click`, or call `configure({ allowScriptUrls: true })` if you trust the items',
  ],
  limit: [
    'The items or their file are past [a limit](#limits), or hold a cycle',
    'Remove the cycle, or [load branches on demand](data.md#children-on-demand)',
  ],
  template: [
    'A template threw, or gave something that the menu cannot draw',
    'Return a DOM node, a Lit template or text, and not a promise',
  ],
  'post-back': [
    '`autoPostBack` found no form, or `postBackTarget` found no `__doPostBack`',
    'Put the menu inside the form, or have the server register its postback script',
  ],
  'load-children': [
    '`loadChildren` is missing, threw, or gave no array',
    'Have it resolve to an array of items. The user can choose the row that tries again',
  ],
  network: [
    'A data file or a part of the script did not arrive, or CORS or the Content Security Policy refused it',
    'Publish the file, and allow its origin. The menu fetches its own code again by itself, and `dataBind()` fetches the data again',
  ],
  http: [
    'The server answered `src` with a status such as 404',
    'Check the URL. IIS sends a `.sitemap` file only once you allow the extension',
  ],
  encoding: [
    'The file has bytes that are not valid in its encoding',
    'Save it as UTF-8. The message gives the line',
  ],
  malformed: [
    'The file is bad XML or JSON, or XML that declares entities',
    'Correct the line that the message gives, and write the entities out',
  ],
  'not-menu-data': [
    'The file is a web page, is empty, or is JSON with no array',
    'Let visitors read the file without signing in, as the page is often a login page',
  ],
  include: [
    'The file that a `siteMapFile` names did not load, so its branch is missing',
    'Publish it on the same origin as the sitemap that names it',
  ],
  empty: [
    'The starting node or `xpath` leaves no items',
    'Change the option that the message names',
  ],
  upgrade: [
    'The upgrade script could not read a served menu, and left it as it was',
    'Remove the cause that the message gives, or mark the menu `data-asp-upgrade="false"`',
  ],
};

const GENERATED = /(<!-- Generated from .*?-->\n)[^]*/;

/** Rewrites the end of the page on errors, from its "Generated" comment on. */
export function refillErrors(page: string): string {
  const rows = Object.entries(CODES).map(
    ([code, [cause, cure]]) => `| \`${code}\` | ${cause} | ${cure} |`,
  );
  const tables = `
| \`detail.code\` | Cause | Cure |
| - | - | - |
${rows.join('\n')}

## Limits

| What | At most |
| - | - |
| Items in a menu | ${MAX_ITEMS.toLocaleString('en')} |
| Levels in a menu | ${MAX_LEVELS} |
| Size of a file | ${MAX_FILE_MEGABYTES} MB |
| Sitemaps that include each other in turn | ${MAX_INCLUDE_DEPTH} |

If the items exceed a limit, the menu refuses them all and keeps the last good ones. A file is checked while it
arrives, and the transfer stops at the first limit that it passes. In XML every element counts as an item,
even one that \`xpath\` leaves out.
`;
  return page.replace(GENERATED, (_, comment: string) => comment + tables);
}
