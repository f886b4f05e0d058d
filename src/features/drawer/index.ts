import type { MenuState } from '../../model/state/menu-state.js';
import { Accordion } from '../accordion/accordion.js';

/** An accordion in a modal sheet, which a collapsed menu's button opens. */
export class Drawer extends Accordion {
  override readonly holder = 'drawer';

  /** As in any dialog, Escape leaves it, whatever is open within. */
  override escape(state: MenuState): boolean {
    const isOpen = !!state.outline.fit.expanded;
    state.expand(false);
    return isOpen;
  }
}
