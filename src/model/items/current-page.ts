import type { MenuOptions } from '../options/menu-options.js';
import { resolveUrl } from '../values/urls.js';

const EXACT_MATCH = 4;
/** The lowest rank of a link to the page itself. One to a section that holds the page is below it. */
export const PAGE_MATCH = 1;

/** Ranks a link against a page: 0 is no match, and higher is closer, up to `EXACT_MATCH`. */
export type PageMatcher = (url: string) => number;

export const NO_PAGE: PageMatcher = () => 0;

const INDEX_FILE = String.raw`(default\.aspx|index\.html?)`;
const INDEX_SUFFIX = new RegExp(`/+${INDEX_FILE}?$`);

function plainPath({ pathname }: Pick<URL, 'pathname'>): string {
  let path = pathname;
  try {
    path = decodeURIComponent(path);
  } catch {
    // A stray percent sign: both sides compare as they were written.
  }
  return path.toLowerCase().replace(INDEX_SUFFIX, '');
}

/** The path, and after it that of a hash router. */
function routeOf(url: URL): string {
  const [, pathname] = /^#!?(\/[^?]*)/.exec(url.hash) ?? [];
  return pathname ? `${plainPath(url)}/#${plainPath({ pathname })}` : plainPath(url);
}

/** Rules out nearly every link by its last segment, as parsing each URL is slow in a large menu. */
function candidatePattern(lastSegments: string[]): RegExp {
  const escaped = lastSegments.map((segment) => segment.replace(/[^\w-]/g, '.')).join('|');
  return new RegExp(
    String.raw`((${escaped})(:\d+)?|^\s*~?|\.)[/\\]*${INDEX_FILE}?\s*([?#]|$)|%`,
    'i',
  );
}

/** Relative URLs, of the page and of links, start from `baseUrl`. The page `none` matches no link. */
export function pageMatcher(
  pageUrl: string,
  baseUrl: string,
  appRoot: string,
  currentMatch: MenuOptions['currentMatch'] = 'page',
): PageMatcher {
  const parse = (url: string): URL | undefined => {
    const resolved = resolveUrl(url, appRoot);
    return URL.canParse(resolved, baseUrl) ? new URL(resolved, baseUrl) : undefined;
  };
  const page = !/^none$/i.test(pageUrl) && parse(pageUrl);
  if (!page) return NO_PAGE;
  const path = plainPath(page);
  const route = currentMatch === 'section' ? routeOf(page) : '';
  const candidate = candidatePattern([
    path.split('/').pop() || page.hostname,
    ...route.split('/').filter(Boolean),
  ]);
  const rootPath = `${plainPath(parse('~/') ?? page)}/`;

  function rankAsSection(link: URL, url: string): number {
    const section = routeOf(link);
    const isRoot = section.endsWith('/#') || rootPath.startsWith(`${section}/`);
    if (isRoot || !route.startsWith(`${section}/`) || /^\s*#(?!!?\/)/.test(url)) return 0;
    // Of two links to one section, the one with no query stands for all of it.
    return (section.length - (link.search ? 0.5 : 0)) / route.length;
  }

  return (url) => {
    const link = candidate.test(url) && url.trim().replace(/^#$/, '') && parse(url);
    if (!link || link.origin !== page.origin) return 0;
    if (link.href === page.href) return EXACT_MATCH;
    // The parts of one page and the routes of a hash router differ in nothing but the fragment.
    const isOtherPart = link.hash !== page.hash && /^\s*#|#!?\//.test(url);
    if (isOtherPart || plainPath(link) !== path) return rankAsSection(link, url);
    if (link.search.toLowerCase() === page.search.toLowerCase()) return 3;
    return link.search ? PAGE_MATCH : 2;
  };
}
