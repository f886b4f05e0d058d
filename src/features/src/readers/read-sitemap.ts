import { MenuError, messageOf, quote } from '../../../model/errors.js';
import { MAX_INCLUDE_DEPTH, MAX_ITEMS } from '../../../model/items/item.js';
import { byLowerCase } from '../../../model/values/names.js';
import { resolveUrl } from '../../../model/values/urls.js';
import type { LoadContext } from '../bound-source.js';
import type { DataFile } from './download.js';
import { limitError, tooManyItems } from './faults.js';
import { childElements } from './parse-xml.js';
import { requestFile } from './shared-request.js';
import { STANDARD_FIELDS, visibleChildren, type SitemapNode } from './sitemap-nodes.js';

const FIELD_NAMES = byLowerCase(STANDARD_FIELDS);

export function isSitemap(content: DataFile['content']): content is Element {
  return !Array.isArray(content) && /^sitemap$/i.test(content.localName);
}

function adopt(parent: SitemapNode, children: SitemapNode[]): void {
  parent.children = children;
  const { roles } = parent.fields;
  // A holder has no item whose hiding would hide its branch.
  if (parent.isHolder && roles) {
    for (const { fields } of visibleChildren(parent)) fields.roles ||= roles;
  }
}

function readAttributes(element: Element): SitemapNode {
  const node: SitemapNode = { fields: {}, children: [] };
  for (const name of element.getAttributeNames()) {
    const value = element.getAttribute(name) ?? '';
    const field = FIELD_NAMES.get(name.toLowerCase());
    if (field) node.fields[field] = value.trim();
    else if (!name.startsWith('xmlns')) (node.custom ??= {})[name] = value;
  }
  return node;
}

/** Reads a sitemap and all that it includes, and gives the node at the top. */
export async function readSitemap(file: DataFile, context: LoadContext): Promise<SitemapNode> {
  const { report, appRoot } = context;
  const finished = new AbortController();
  const signal = AbortSignal.any([context.signal, finished.signal]);
  const files = new Map<string, Promise<DataFile>>();
  let count = 0;

  async function include(path: string, from: URL, chain: string[]): Promise<SitemapNode[]> {
    const checkOrigin = ({ origin }: URL): void => {
      if (origin !== from.origin) throw Error(`It is on ${origin}. Move it to ${from.origin}.`);
    };
    try {
      const url = new URL(resolveUrl(path, appRoot), from);
      checkOrigin(url);
      if (chain.includes(url.href)) {
        throw new MenuError('limit', `${url} includes itself. Remove that cycle from ${from}.`);
      }
      if (chain.length > MAX_INCLUDE_DEPTH) {
        throw limitError(file.url, `${MAX_INCLUDE_DEPTH} nested includes`, 'Merge some files');
      }
      const request = files.get(url.href) ?? requestFile(url, { ...context, signal });
      files.set(url.href, request);
      const included = await request;
      signal.throwIfAborted();
      checkOrigin(included.url);
      if (!isSitemap(included.content)) throw Error('Its root must be <siteMap>.');
      return await readFile(included, [...chain, url.href]);
    } catch (error) {
      if (signal.aborted || (error instanceof MenuError && error.code === 'limit')) throw error;
      report('include', `siteMapFile ${quote(path)} in ${from} was left out. ${messageOf(error)}`);
      return [];
    }
  }

  async function readFile({ url, content }: DataFile, chain: string[]): Promise<SitemapNode[]> {
    const includes: Promise<unknown>[] = [];
    const strays = new Set<string>();

    function readChildren(parent: Element): SitemapNode[] {
      const nodes: SitemapNode[] = [];
      for (const element of childElements(parent)) {
        // Files that each include the next many times are small, and yet make a vast tree.
        if (++count > MAX_ITEMS + 1) throw tooManyItems(file.url);
        const node = readAttributes(element);
        const { siteMapFile, provider, title, resourceKey } = node.fields;
        if (!/^sitemapnode$/i.test(element.localName)) strays.add(`<${element.tagName}>`);
        else if (provider) strays.add(`provider ${quote(provider)}`);
        else {
          nodes.push(node);
          node.isHolder = !!siteMapFile || (parent === content && !title && !resourceKey);
          if (!siteMapFile) adopt(node, readChildren(element));
          else includes.push(include(siteMapFile, url, chain).then((all) => adopt(node, all)));
        }
      }
      return nodes;
    }

    try {
      const roots = readChildren(content as Element);
      for (const stray of strays) {
        report('invalid-item', `${stray} in ${url} was left out. Use siteMapNode or siteMapFile.`);
      }
      await Promise.all(includes);
      return roots;
    } finally {
      // After a refusal, the includes that are still on their way are aborted unobserved.
      void Promise.allSettled(includes);
    }
  }

  try {
    const roots = await readFile(file, [file.url.href]);
    return (roots.length === 1 && roots[0]) || { fields: {}, isHolder: true, children: roots };
  } finally {
    finished.abort();
  }
}
