import type { MenuNode } from '../items/node.js';
import type { Outline } from './outline.js';

/** The same item in a new outline, if it can still show and take focus there. */
export function counterpartIn(outline: Outline, old: MenuNode | undefined): MenuNode | undefined {
  const node = outline.tree.follow(old);
  return node && outline.takesFocus(node) && outline.reaches(node) ? node : undefined;
}

/** Where focus goes in a new outline: to the same item, else the one in its place, else its owner. */
export function successorIn(
  outline: Outline,
  before: Outline,
  old: MenuNode | undefined,
): MenuNode | undefined {
  if (!old) return undefined;
  const counterpart = counterpartIn(outline, old);
  if (counterpart) return counterpart;

  const oldOwner = before.ownerOf(old);
  const owner = counterpartIn(outline, oldOwner);
  const hasList = !oldOwner || (owner && outline.hasPopOut(owner));
  const stops = hasList ? outline.stopsOf(owner) : [];
  const index = before.stopsOf(oldOwner).indexOf(old);
  return stops[index] ?? stops.at(-1) ?? successorIn(outline, before, oldOwner);
}
