import { decodeHTMLStrict } from 'entities/decode';
import type { PageContext } from '../controls/context.js';
import { folderOf, sitePath } from '../site/paths.js';
import type { Site } from '../site/site.js';
import { readWithIncludes } from '../site/sitemaps.js';

const MEDIA_TYPES = new Map([
  ...['gif', 'png', 'jpeg', 'bmp', 'webp'].map((type) => [type, `image/${type}`] as const),
  ...['woff', 'woff2', 'ttf', 'otf'].map((type) => [type, `font/${type}`] as const),
  ['jpg', 'image/jpeg'],
  ['svg', 'image/svg+xml'],
  ['ico', 'image/x-icon'],
]);

function base64Of(site: Site, path: string): string | undefined {
  const content = site.read(path);
  return content === undefined ? undefined : Buffer.from(content).toString('base64');
}

/** The image or font that a URL in `folder` names, as a data: URL. */
function dataUrl(site: Site, folder: string, url: string): string | undefined {
  const path = sitePath(folder, url.replaceAll('%20', ' ')) ?? '';
  const type = MEDIA_TYPES.get(path.toLowerCase().split('.').pop() ?? '');
  const data = type && base64Of(site, path);
  return data && `data:${type};base64,${data}`;
}

/** Puts the site's images into converted markup. */
export function embedImages(html: string, { site, page }: PageContext): string {
  return html.replace(/(image-url|\ssrc)="([^"]*)"/g, (whole, name: string, url: string) => {
    const embedded = dataUrl(site, folderOf(page.file.path), decodeHTMLStrict(url));
    return embedded ? `${name}="${embedded}"` : whole;
  });
}

/** The bytes in base64 of a menu's data file and its includes, by their paths from the root. */
export function dataFiles(
  src: string,
  { site, page }: PageContext,
): { start?: string; files: [string, string][] } {
  const start = sitePath(folderOf(page.file.path), src);
  if (!start) return { files: [] };
  const paths = [...readWithIncludes(site, start).keys()].filter(
    (path) => !/\.config$/i.test(path),
  );
  return { start, files: paths.map((path) => [path, base64Of(site, path) ?? '']) };
}

/** Puts the site's images and fonts into CSS that stands in `folder`. */
export function embedInCss(css: string, site: Site, folder: string): string {
  return css.replace(/url\(\s*["']?([^"'()]{1,2000})["']?\s*\)/gi, (whole, url: string) => {
    const embedded = dataUrl(site, folder, url.trim());
    return embedded ? `url("${embedded}")` : whole;
  });
}
