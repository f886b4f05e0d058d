import { resolveUrl } from '../values/urls.js';

const EXACT_MATCH = 4;

/** Ranks a link against a page: 0 is no match, and higher is closer, up to `EXACT_MATCH`. */
export type PageMatcher = (url: string) => number;

export const NO_PAGE: PageMatcher = () => 0;

const INDEX_FILE = String.raw`(default\.aspx|index\.html?)`;
const INDEX_SUFFIX = new RegExp(`/+${INDEX_FILE}?$`);

function plainPath({ pathname }: URL): string {
  let path = pathname;
  try {
    path = decodeURIComponent(path);
  } catch {
    // A stray percent sign: both sides compare as they were written.
  }
  return path.toLowerCase().replace(INDEX_SUFFIX, '');
}

/** Rules out nearly every link by its last segment, as parsing each URL is slow in a large menu. */
function candidatePattern(page: URL): RegExp {
  const lastSegment = plainPath(page).split('/').pop() || page.hostname;
  const escaped = lastSegment.replace(/[^\w-]/g, '.');
  return new RegExp(
    String.raw`(${escaped}(:\d+)?|^\s*~?|\.)[/\\]*${INDEX_FILE}?\s*([?#]|$)|%`,
    'i',
  );
}

/** Relative URLs, of the page and of links, start from `baseUrl`. The page `none` matches no link. */
export function pageMatcher(pageUrl: string, baseUrl: string, appRoot: string): PageMatcher {
  const parse = (url: string): URL | undefined => {
    const resolved = resolveUrl(url, appRoot);
    return URL.canParse(resolved, baseUrl) ? new URL(resolved, baseUrl) : undefined;
  };
  const page = !/^none$/i.test(pageUrl) && parse(pageUrl);
  if (!page) return NO_PAGE;
  const path = plainPath(page);
  const candidate = candidatePattern(page);

  return (url) => {
    const link = candidate.test(url) && url.trim().replace(/^#$/, '') && parse(url);
    if (!link || link.origin !== page.origin || plainPath(link) !== path) return 0;
    if (link.href === page.href) return EXACT_MATCH;
    // Sections of one page and the routes of a hash router differ in nothing but the fragment.
    if (link.hash !== page.hash && /^\s*#|#!?\//.test(url)) return 0;
    if (link.search.toLowerCase() === page.search.toLowerCase()) return 3;
    return link.search ? 1 : 2;
  };
}
