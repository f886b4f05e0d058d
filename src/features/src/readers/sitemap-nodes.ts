export interface SitemapNode {
  /** The standard attributes under their usual names, trimmed. */
  fields: Partial<Record<(typeof STANDARD_FIELDS)[number], string>>;
  /** The other attributes, as they were written. */
  custom?: Record<string, string>;
  /** True when the node is no item, and its children stand in its place. */
  isHolder?: boolean;
  children: SitemapNode[];
}

export const STANDARD_FIELDS = [
  'url',
  'title',
  'description',
  'roles',
  'resourceKey',
  'siteMapFile',
  'provider',
] as const;

/** A URL that is not relative to a folder: it has a scheme, a root or only a fragment. */
const ANCHORED_URL = /^([a-z][\w+.-]*:|[~/\\#]|$)/i;

/** In a sitemap, a relative URL starts at the application root. */
export function fromAppRoot(url: string): string {
  return ANCHORED_URL.test(url) ? url : `~/${url}`;
}

export function visibleChildren({ children }: SitemapNode): SitemapNode[] {
  return children.flatMap((child) => (child.isHolder ? visibleChildren(child) : child));
}
