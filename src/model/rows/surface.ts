import type { MenuNode } from '../items/node.js';
import type { Place } from '../presentations/presentation.js';
import type { Outline } from '../state/outline.js';
import { resolveUrl } from '../values/urls.js';

/** A run of rows. A heading names the rows up to the next divider. */
export interface Section {
  nodes: MenuNode[];
  group?: { label: string; role?: 'group' };
}

/** What the bar or a branch holds. */
export interface Body {
  kind: 'rows';
  sections: Section[];
}

export interface Scroller {
  title: string;
  imageUrl?: string;
}

/** An open branch, apart from the rows in it. */
export interface Surface {
  /** The key of the row that it belongs to. */
  key: string;
  /** The level of its rows. */
  level: number;
  place: Place;
  role?: 'menu';
  isBusy: boolean;
  hasChecks: boolean;
  rowCount: number;
  scrollers: { up: Scroller; down: Scroller };
  body: Body;
}

/** The rows of a branch, or without an owner, of the bar. */
export function describeBody(outline: Outline, owner?: MenuNode): Body {
  const sections: Section[] = [];
  for (const node of outline.rowsOf(owner)) {
    const last = sections.at(-1);
    if (last && node.isFocusable) last.nodes.push(node);
    else if (node.fields.type === 'heading') {
      const group = { label: node.text, role: outline.pattern.roles.group };
      sections.push({ nodes: [node], group });
    } else sections.push({ nodes: [node] });
  }
  return { kind: 'rows', sections };
}

export function placeOf(outline: Outline, owner: MenuNode): Place {
  return outline.presentation.placeAt(outline.pathTo(owner).length - 1);
}

export function describeSurface(outline: Outline, owner: MenuNode): Surface {
  const { options } = outline;
  const nodes = outline.rowsOf(owner);
  const scroller = (end: 'Up' | 'Down'): Scroller => ({
    title: options[`scroll${end}Text`],
    imageUrl: resolveUrl(options[`scroll${end}ImageUrl`], options.appRoot) || undefined,
  });
  return {
    key: owner.key,
    level: outline.levelOf(owner) + 1,
    place: placeOf(outline, owner),
    role: outline.pattern.roles.branch,
    isBusy: nodes[0]?.status === 'loading',
    hasChecks: nodes.some((node) => node.check),
    rowCount: nodes.length,
    scrollers: { up: scroller('Up'), down: scroller('Down') },
    body: describeBody(outline, owner),
  };
}
