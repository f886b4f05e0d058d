import type { MenuItem } from '../../../model/items/item.js';
import type { MenuOptions } from '../../../model/options/menu-options.js';
import type { BoundSource } from '../bound-source.js';
import { bindTree, type NodeReader } from './bind-tree.js';
import { applyBinding, bindingFinder } from './bindings.js';
import { fromAppRoot, visibleChildren, type SitemapNode } from './sitemap-nodes.js';
import { startingNodes } from './starting-nodes.js';

const RESOURCE_EXPRESSION = /^\s*\$resources:([^,]+),([^,]+)(?:,(.*))?/is;

function fileName(url: string): string {
  const name =
    url
      .replace(/[?#].*/, '')
      .split(/[/\\]/)
      .findLast(Boolean) ?? url;
  try {
    return name === '~' ? '/' : decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** Gives a function that turns one of the node's attributes into the user's language. */
function localizer(
  { resourceKey }: SitemapNode['fields'],
  resources: MenuOptions['resources'],
): (name: string, written?: string) => string {
  return (name, written = '') => {
    const parts: (string | undefined)[] = RESOURCE_EXPRESSION.exec(written) ?? [];
    const [, className = '', key, fallback] = parts.map((part) => part?.trim());
    if (key) return resources?.(`${className}.${key}`) || resources?.(key) || fallback || key;
    return (resourceKey && resources?.(`${resourceKey}.${name}`)) || written;
  };
}

export function sitemapSource(top: SitemapNode, source: URL): BoundSource {
  return (context) => {
    const { resources } = context.options;
    const findBinding = bindingFinder(context);

    const read: NodeReader<SitemapNode> = (node, depth) => {
      const { fields, custom } = node;
      const { resourceKey, roles } = fields;
      const localize = localizer(fields, resources);
      const url = fromAppRoot(fields.url ?? '');
      const description = localize('description', fields.description);
      const title =
        localize('title', fields.title) ||
        (resourceKey ? resources?.(resourceKey) || resourceKey : fileName(url));
      const data =
        custom &&
        Object.fromEntries(
          Object.entries(custom).map(([name, value]) => [name, localize(name, value)]),
        );
      const dataItem = { title, url, description, roles, resourceKey, ...data };

      const binding = findBinding('SiteMapNode', depth);
      let item: MenuItem = { text: title };
      if (binding) {
        const entries = Object.entries(dataItem);
        const readField = (field: string): string | undefined =>
          entries.find(([name]) => name.toLowerCase() === field)?.[1];
        item = applyBinding(binding, readField, title);
      } else {
        if (url) item.navigateUrl = url;
        else item.selectable = false;
        if (description) item.toolTip = description;
      }
      if (roles) item.roles = roles;
      if (data) item.data = data;
      return [item, dataItem, visibleChildren(node)];
    };

    return bindTree(startingNodes(top, context, source), read, context, source);
  };
}
