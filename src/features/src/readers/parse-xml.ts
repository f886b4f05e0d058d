import { MenuError } from '../../../model/errors.js';
import { malformed } from './faults.js';

interface HtmlPolicy {
  createHTML(text: string): string;
}

interface TrustedTypesScope {
  trustedTypes?: { createPolicy(name: string, rules: HtmlPolicy): HtmlPolicy };
}

let policy: HtmlPolicy | undefined;

/** The policy can pass text unchanged: the document is inert, and only strings are taken from it. */
function parseTrusted(text: string, url: URL): Document {
  try {
    policy ??= (globalThis as TrustedTypesScope).trustedTypes?.createPolicy('asp-menu', {
      createHTML: (xml) => xml,
    });
  } catch {
    // The page allows other names only, which matters only if it also requires Trusted Types.
  }
  try {
    return new DOMParser().parseFromString(policy?.createHTML(text) ?? text, 'text/xml');
  } catch {
    throw new MenuError(
      'network',
      `${url} was blocked by the Content Security Policy. Add asp-menu to its trusted-types.`,
    );
  }
}

/** Gives the root element. */
export function parseXml(text: string, url: URL): Element {
  if (/<!DOCTYPE/i.test(text) && /<!ENTITY/i.test(text)) {
    throw new MenuError(
      'malformed',
      `${url} declares entities, which can expand without limit. Write their text in place.`,
    );
  }
  // The declaration has done its job, and parsers refuse one that follows a blank line.
  const body = text.replace(/^\s*<\?xml\s[^>]*>/i, (start) => start.replace(/\S/g, ''));
  const document = parseTrusted(body, url);
  const error = document.querySelector('parsererror');
  if (!error) return document.documentElement;

  // Chromium and WebKit: "error on line 3 at column 5: WHY". Firefox, in the user's language:
  // "XML Parsing Error: WHY", the page's URL, "Line Number 3, Column 5:".
  const report = (error.querySelector('div') ?? error).textContent;
  const line = / (\d+),? \D+ \d+\s?:/.exec(report)?.[1] ?? '?';
  throw malformed(url, 'XML', line, /: (.*)/.exec(report)?.[1] ?? report);
}

export function childElements(parent: Element): Element[] {
  const children: Element[] = [];
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    children.push(child);
  }
  return children;
}
