const SCRIPT_SCHEME = /^(javascript|vbscript|data):/i;
const NO_OPERATION = /^javascript:(void\(?0\)?)?;?$/i;

/** Browsers skip control characters before a scheme, and tabs and line breaks inside one. */
function asBrowsersRead(url: string): string {
  return url.replace(/^[\0- ]+|[\t\n\r]/g, '').trim();
}

/** True for `javascript:;` and `javascript:void(0)`, the customary ways to say "no URL". */
export function isPlaceholderUrl(url: string): boolean {
  return NO_OPERATION.test(asBrowsersRead(url).replaceAll(' ', ''));
}

/** True when following the URL would run script. */
export function isScriptUrl(url: string): boolean {
  return url.includes(':') && SCRIPT_SCHEME.test(asBrowsersRead(url));
}

/** Starts `~/` at the application root, and reads backslashes before the query as slashes. */
export function resolveUrl(url: string, appRoot: string): string {
  const trimmed = url.trim();
  if (!/^~|\\/.test(trimmed) || isScriptUrl(trimmed)) return trimmed;
  return trimmed
    .replace(/^[^?#]*/, (path) => path.replaceAll('\\', '/'))
    .replace(/^~(\/+|$)/, () => appRoot.replace(/\/?$/, '/'));
}

/** The `href` for an item's URL, or an empty string when it has none that may be followed. */
export function linkUrl(
  url: string | undefined,
  options: { appRoot: string; allowScriptUrls: boolean },
): string {
  if (!url) return '';
  const resolved = resolveUrl(url, options.appRoot);
  const refused = isScriptUrl(resolved) && (!options.allowScriptUrls || isPlaceholderUrl(resolved));
  return refused ? '' : resolved;
}
