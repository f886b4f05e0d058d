import { MAX_ITEMS, MAX_LEVELS } from '../../../model/items/item.js';
import { notMenuData, tooManyItems, tooManyLevels } from './faults.js';

// Every token may be cut short by the end of the text, so a match never fails and backtracks.
const XML_TOKEN =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:]]>|$)|<[^<>"']*(?:(?:"[^<"]*"?|'[^<']*'?)[^<>"']*)*>?/g;
const JSON_TOKEN = /"[^"\\]*(?:\\[^]?[^"\\]*)*"?|[[\]{}]/g;

const WEB_PAGE = /^<(!doctype\s+)?html[\s>]/i;
const PAGE_FRAGMENT = /^<(head|body|meta|script|form|div|h1|p)[\s>]/i;

/** `<siteMap>` and an untitled root are no items. Binding applies the exact limits. */
const WRAPPERS = 2;

/** What an open bracket of JSON holds. A wrapper is an object around the file's `items`. */
type Bracket = 'wrapper' | 'items' | 'item' | 'payload';

function bracketIn(parent: Bracket | undefined, key: string, opener: '[' | '{'): Bracket {
  if (!parent) return opener === '[' ? 'items' : 'wrapper';
  if (opener === '{') return parent === 'items' ? 'item' : 'payload';
  const holdsItems =
    (parent === 'wrapper' && /^"items"$/i.test(key)) ||
    (parent === 'item' && /^"children"$/i.test(key));
  return holdsItems ? 'items' : 'payload';
}

/**
 * Gives a function that takes a file's text piece by piece, and throws as soon as the file turns
 * out to be a web page or past a limit. The browser's parsers would read all of it first.
 */
export function screener(url: URL, response: Response): (piece: string) => void {
  const isServedAsPage = response.headers.get('content-type')?.includes('text/html');
  let count = 0;
  function countItem(level: number): void {
    if (++count > MAX_ITEMS + WRAPPERS) throw tooManyItems(url);
    if (level > MAX_LEVELS + WRAPPERS) throw tooManyLevels(url);
  }

  let depth = 0;
  function readTag(tag: string): void {
    if (!count && (WEB_PAGE.test(tag) || (isServedAsPage && PAGE_FRAGMENT.test(tag)))) {
      const page = response.redirected ? ` (${response.url})` : '';
      throw notMenuData(url, `gave a web page${page}, such as a login page, in place of the file`);
    }
    if (tag[1] === '/') depth--;
    else if (tag[1] !== '!' && tag[1] !== '?') {
      countItem(depth + 1);
      if (!tag.endsWith('/>')) depth++;
    }
  }

  const brackets: Bracket[] = [];
  let key = '';
  function readJson(token: string): void {
    if (token === '[' || token === '{') {
      const bracket = bracketIn(brackets.at(-1), key, token);
      brackets.push(bracket);
      if (bracket === 'item') countItem(Math.floor(brackets.length / 2));
    } else if (token === ']' || token === '}') brackets.pop();
    key = token;
  }

  let text = '';
  let retryAt = 0;
  let isXml: boolean | undefined;
  return (piece) => {
    text += piece;
    // Waiting for an unfinished token to double keeps a very long one from being read many times.
    if (text.length < retryAt || !/\S/.test(piece)) return;
    isXml ??= /^\s*</.test(text);
    let unfinished = '';
    for (const { 0: token, index } of text.matchAll(isXml ? XML_TOKEN : JSON_TOKEN)) {
      if (index + token.length === text.length) unfinished = token;
      else (isXml ? readTag : readJson)(token);
    }
    text = unfinished;
    retryAt = text.length * 2;
  };
}
