import type { Edits } from '../edits.js';
import type { ServedItem } from '../read/served-menu.js';

/** The script that a menu came with: how to stop it, and how it made the menu look. */
export interface OriginalScript {
  /** Whether the parents of open pop-outs keep their hover style. */
  readonly highlightsParents: boolean;
  /** Whether a site's stylesheet can decide which branches show. */
  readonly hasStyledBranches: boolean;

  /** Stops the script for this menu alone. Undoing the edits starts it again. */
  disable(edits: Edits): void;
  /** Gives an item its hover style. */
  highlight(item: ServedItem, edits: Edits): void;
  /** Makes a branch show. */
  show(item: ServedItem, branch: HTMLElement, edits: Edits): void;
  /** Gives a shown branch its size and place, where the script did that and not a stylesheet. */
  place?(item: ServedItem, branch: HTMLElement, edits: Edits): void;
}
