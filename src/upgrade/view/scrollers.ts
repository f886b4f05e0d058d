import type { Branch } from '../../behavior/view.js';

/** The scroll images at the end of a Table's panel. */
export function scrollersOf({ id, children }: HTMLElement): Branch['scrollers'] {
  const [up, down] = ['Up', 'Dn'].map((end) => children.namedItem(id + end) as HTMLElement | null);
  return up && down ? { up, down } : undefined;
}
