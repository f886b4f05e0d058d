export const PAGE_FILE = /\.(aspx|ascx|master)$/i;

/** `Admin/Site.Master` to `Admin`. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** True for a URL that starts from the folder of the file that holds it. */
export function isRelative(url: string): boolean {
  return !/^([a-z][\w+.-]*:|[~/\\#?]|$)/i.test(url);
}

/** The path from the site's root that a URL in `folder` leads to, unless it leaves the site. */
export function sitePath(folder: string, url: string): string | undefined {
  if (!isRelative(url) && !/^(~|[/\\](?![/\\]))/.test(url)) return undefined;
  const segments = isRelative(url) ? folder.split('/').filter(Boolean) : [];
  for (const segment of url.replace(/^~|[?#].*/gs, '').split(/[/\\]/)) {
    if (segment === '..') {
      if (segments.pop() === undefined) return undefined;
    } else if (segment && segment !== '.') segments.push(segment);
  }
  return segments.join('/');
}

/** Rewrites a relative URL to start from `~/`, so that it holds on every page of the site. */
export function fromAppRoot(folder: string, url: string): string {
  const path = isRelative(url) ? sitePath(folder, url) : undefined;
  if (path === undefined) return url;
  const written = url.replace(/[?#].*/s, '');
  return `~/${path}${path && written.endsWith('/') ? '/' : ''}${url.slice(written.length)}`;
}
