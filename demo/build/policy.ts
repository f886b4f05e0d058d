import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';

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
