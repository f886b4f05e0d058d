import { quote } from '../../../model/errors.js';
import { lineAt, malformed, notMenuData } from './faults.js';

const TOKEN = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|[\w.+-]+|[^ \t\r\n]|$/g;

/** Finds the token at which text stops being JSON. Most browser errors do not say where that is. */
function firstBadToken(text: string): RegExpExecArray {
  const tokens = text.matchAll(TOKEN);
  // The end of the text is a token too, and no rule takes it, so there is always a next one.
  const next = (): RegExpExecArray => tokens.next().value as RegExpExecArray;
  let token = next();
  const advance = (): unknown => (token = next());
  const take = (expected: string): unknown => token[0] === expected && advance();

  function takeScalar(): unknown {
    JSON.parse(token[0]);
    return advance();
  }
  function takeMember(): unknown {
    return token[0][0] === '"' && takeScalar() && take(':') && takeValue();
  }
  function takeList(takeEntry: () => unknown, closer: string): unknown {
    if (take(closer)) return true;
    while (takeEntry()) if (!take(',')) return take(closer);
    return false;
  }
  function takeValue(): unknown {
    if (take('[')) return takeList(takeValue, ']');
    return take('{') ? takeList(takeMember, '}') : takeScalar();
  }

  try {
    takeValue();
  } catch {
    // The current token is not a value.
  }
  return token;
}

/** Gives the items of a JSON array, or of an object's `items`. */
export function parseJson(text: string, url: URL): unknown[] {
  let value: { items?: unknown; Items?: unknown };
  try {
    value = JSON.parse(text) as typeof value;
  } catch {
    const { 0: token, index } = firstBadToken(text.trimEnd());
    const why = `${token ? quote(token) : 'the end of the file'} is unexpected.`;
    throw malformed(url, 'JSON', lineAt(text, index), why);
  }
  const items = value.items ?? value.Items ?? value;
  if (!Array.isArray(items)) throw notMenuData(url, 'holds an object with no "items" array');
  return items;
}
