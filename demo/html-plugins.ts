import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const DIRECTIVE = /<!--#(include|source) file="([^"]+)" -->/g;

function sourceBlock(text: string): string {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<pre dir="ltr">${escaped}</pre>`;
}

/**
 * `<!--#include file="…" -->` inserts a file, and `<!--#source file="…" -->` shows it as text.
 * An example uses both, so the code on a page is always the code that runs there.
 */
export function includes(root: string): Plugin {
  const expand = (html: string): string =>
    html.replace(DIRECTIVE, (_, directive: string, file: string) => {
      const text = readFileSync(join(root, file), 'utf8').trim();
      return directive === 'source' ? sourceBlock(text) : expand(text);
    });
  return { name: 'demo-includes', transformIndexHtml: { order: 'pre', handler: expand } };
}

/** Visitors paste pages and share playground links. Neither may run script or call another host. */
export function contentSecurityPolicy(): Plugin {
  const hash = (script: string): string =>
    `'sha256-${createHash('sha256').update(script.replaceAll('\r\n', '\n')).digest('base64')}'`;

  function addPolicy(html: string): string {
    const inlineScripts = Array.from(
      html.matchAll(/<script>(.*?)<\/script>/gs),
      (match) => match[1],
    );
    const policy = [
      "default-src 'self' blob: data:",
      `script-src 'self' ${inlineScripts.map((script = '') => hash(script)).join(' ')}`,
      "style-src 'self' 'unsafe-inline'",
      "img-src 'self' data:",
      "base-uri 'none'",
    ].join('; ');
    return html.replace(
      /<meta charset[^>]*>/,
      `$&<meta http-equiv="Content-Security-Policy" content="${policy}" />`,
    );
  }
  return { name: 'demo-policy', transformIndexHtml: { order: 'post', handler: addPolicy } };
}
