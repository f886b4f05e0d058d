import type { PopOutAlign } from '../items/item.js';
import type { MenuNode } from '../items/node.js';
import type { Place } from '../presentations/presentation.js';
import type { Outline } from '../state/outline.js';
import { resolveUrl } from '../values/urls.js';
import { describeBody, placeOf, type Body } from './body.js';
import { listRoleOf, type ListRole } from './lists.js';

export interface Scroller {
  title: string;
  imageUrl?: string;
}

/** An open branch, apart from the rows in it. */
export interface Submenu {
  /** The key of the row that it belongs to. */
  key: string;
  /** The level of its rows. */
  level: number;
  place: Place;
  align: PopOutAlign;
  role?: 'menu' | 'dialog';
  /** Its role where it has none of those. */
  listRole?: ListRole;
  /** False when it has no row to lie in, or ARIA allows it in no menu. */
  isInRow: boolean;
  /** It starts with a search field. */
  isSearchable: boolean;
  cssClass?: string;
  isBusy: boolean;
  hasChecks: boolean;
  rowCount: number;
  scrollers: { up: Scroller; down: Scroller };
  body: Body;
}

/** The top level of a pop-up goes by the menu's option. */
export function isSearchable({ options }: Outline, { parent, fields }: MenuNode): boolean {
  return parent ? !!fields.searchable && !fields.panel : options.searchable;
}

export function describeSubmenu(outline: Outline, owner: MenuNode): Submenu {
  const { options, pattern } = outline;
  const { fields } = owner;
  const nodes = outline.rowsOf(owner);
  const place = placeOf(outline, owner);
  const floats = place !== 'inline';
  const role = fields.panel ? pattern.roles.panel : pattern.roles.branch;
  const body = describeBody(outline, owner);
  const hasField = isSearchable(outline, owner);
  const scroller = (end: 'Up' | 'Down'): Scroller => ({
    title: options[`scroll${end}Text`],
    imageUrl: resolveUrl(options[`scroll${end}ImageUrl`], options.appRoot) || undefined,
  });
  return {
    key: owner.key,
    level: outline.levelOf(owner) + 1,
    place,
    align: fields.popOutAlign ?? 'start',
    role,
    listRole: listRoleOf(outline, body),
    isInRow: !!owner.parent && !(floats && role && (role === 'dialog' || hasField)),
    isSearchable: hasField,
    cssClass: fields.popOutCssClass,
    isBusy: nodes[0]?.status === 'loading',
    hasChecks: nodes.some((node) => node.check),
    rowCount: nodes.length,
    scrollers: { up: scroller('Up'), down: scroller('Down') },
    body,
  };
}
