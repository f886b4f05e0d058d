import type { Rendering } from './served-menu.js';

export interface PostBack {
  target: string;
  argument: string;
}

const LITERAL = String.raw`'((?:[^'\\]|\\.)*)'`;
const CALL = new RegExp(String.raw`^\s*__doPostBack\(${LITERAL},\s*${LITERAL}\);?\s*$`);
const CONTROL_CHARACTERS: Partial<Record<string, string>> = { r: '\r', n: '\n', t: '\t' };

function unescapeLiteral(literal: string): string {
  return literal.replace(/\\(?:u([\da-f]{4})|(.))/gi, (_, code?: string, letter: string = '') =>
    code ? String.fromCharCode(parseInt(code, 16)) : (CONTROL_CHARACTERS[letter] ?? letter),
  );
}

/** As a browser does with a `javascript:` URL, this leaves a stray percent sign alone. */
function decodePercents(script: string): string {
  return script.replace(/(%[\da-f]{2})+/gi, (run) => {
    const bytes = Uint8Array.from(run.slice(1).split('%'), (hex) => parseInt(hex, 16));
    return new TextDecoder().decode(bytes);
  });
}

/** The postback that a link makes, from its `onclick` or else from its URL. */
export function postBackOf(link: Element): PostBack | undefined {
  const script = /^javascript:(.*)/is.exec(link.getAttribute('href') ?? '')?.[1];
  const call =
    CALL.exec(link.getAttribute('onclick') ?? '') ?? (script && CALL.exec(decodePercents(script)));
  if (!call) return undefined;
  const [, target = '', argument = ''] = call;
  return { target: unescapeLiteral(target), argument: unescapeLiteral(argument) };
}

/** The items' values from the top level down, as far as the link's postback tells them. */
export function valuesOf(link: Element, rendering: Rendering): string[] {
  // Mono's List posts positions in place of values, and is the only List to post from a URL.
  const isMono = rendering === 'list' && !link.hasAttribute('onclick');
  const argument = isMono ? undefined : postBackOf(link)?.argument;
  // The adapter starts with a command letter.
  const path = rendering === 'css-friendly' ? argument?.replace(/^b/, '') : argument;
  return (
    path?.split('\\').map((value) => value.replaceAll('*|*', '\\').replaceAll('||', '|')) ?? []
  );
}
