import type { MenuNode } from '../items/node.js';
import type { Outline } from '../state/outline.js';
import { describeBody, describeRows, type Body } from './body.js';

export type ListRole = 'list' | 'group';

/** Where a row stands, in a pattern that has lists. */
export interface Listing {
  isListed: boolean;
  /** The name of its list, which a screen reader may leave unsaid when Tab enters that. */
  heading?: string;
}

const listings = new WeakMap<Outline, Map<MenuNode, Listing>>();

/** A list may hold nothing but items, so what holds groups or columns is none. */
export function listRoleOf({ pattern }: Outline, body: Body | undefined): ListRole | undefined {
  if (!pattern.roles.list || !body || body.kind === 'content') return undefined;
  return body.kind === 'columns' || body.sections.some(({ group }) => group) ? 'group' : 'list';
}

export function listingOf(outline: Outline, node: MenuNode): Listing | undefined {
  if (!outline.pattern.roles.list) return undefined;
  const known = listings.get(outline) ?? new Map<MenuNode, Listing>();
  listings.set(outline, known);
  if (known.has(node)) return known.get(node);

  const owner = outline.ownerOf(node);
  const body = owner ? describeBody(outline, owner) : describeRows(outline);
  const isAllListed = body.kind === 'columns' || listRoleOf(outline, body) === 'list';
  for (const { nodes, group } of body.kind === 'content' ? [] : body.sections) {
    nodes.forEach((each, index) => {
      known.set(each, {
        isListed: isAllListed || !!group,
        heading: index ? group?.label : undefined,
      });
    });
  }
  return known.get(node);
}
