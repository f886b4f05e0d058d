import { pageMatcher, type PageMatcher } from '../../../model/items/current-page.js';
import { quote } from '../../../model/errors.js';
import type { BindContext } from '../bound-source.js';
import { fromAppRoot, visibleChildren, type SitemapNode } from './sitemap-nodes.js';

/** The nodes from the top down to the first best match, or none if no rank is above `floor`. */
function pathTo(top: SitemapNode, rank: PageMatcher, floor: number): SitemapNode[] {
  const path: SitemapNode[] = [];
  let best: SitemapNode[] = [];
  function visit(node: SitemapNode): void {
    path.push(node);
    const nodeRank = node.fields.url ? rank(fromAppRoot(node.fields.url)) : 0;
    if (nodeRank > floor) [floor, best] = [nodeRank, [...path]];
    visibleChildren(node).forEach(visit);
    path.pop();
  }
  visit(top);
  return best;
}

/** The top level by the four starting-node options. When it is empty, reports why. */
export function startingNodes(top: SitemapNode, context: BindContext, url: URL): SitemapNode[] {
  const { options, matchPage, report } = context;
  const { startingNodeUrl, startFromCurrentNode, startingNodeOffset: offset } = options;
  const empty = (why: string): [] => {
    report('empty', `The menu from ${url} is empty: ${why}.`);
    return [];
  };

  let path = [top];
  if (startingNodeUrl) {
    if (startFromCurrentNode) {
      report('invalid-option', 'startingNodeUrl overrides startFromCurrentNode. Set only one.');
    }
    const wanted = fromAppRoot(startingNodeUrl.trim());
    // Rank 1 is a node with another query, which is another page.
    path = pathTo(top, pageMatcher(wanted, document.baseURI, options.appRoot), 1);
    if (!path.length) return empty(`no node has the startingNodeUrl ${quote(startingNodeUrl)}`);
  } else if (startFromCurrentNode) {
    path = pathTo(top, matchPage, 0);
    if (!path.length) return empty('startFromCurrentNode needs a node for the current page');
  }

  const depth = path.length - 1;
  if (offset > 0) {
    const current = pathTo(top, matchPage, 0);
    if (current[depth] !== path[depth] || !current[depth + 1]) {
      return empty(`startingNodeOffset ${offset} needs the current page below the starting node`);
    }
    path = current;
  }

  const start = path[Math.min(depth + offset, path.length - 1)] ?? top;
  if (options.showStartingNode && !start.isHolder) return [start];
  const children = visibleChildren(start);
  if (children.length) return children;
  return empty(
    start.isHolder
      ? 'add a siteMapNode with a title'
      : 'showStartingNode is false, and the starting node has no children',
  );
}
