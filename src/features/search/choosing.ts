import type { MenuNode } from '../../model/items/node.js';
import type { FeatureMenu } from '../feature.js';
import type { SearchBox } from './search-box.js';

/** True when the page may have hung the item's work on its row, as on a button in its content. */
function needsOwnRow({ scope }: SearchBox, node: MenuNode): boolean {
  const hasOwnMarkup = !!(node.attributes ?? scope.context.rows.templateOf(node));
  return hasOwnMarkup && !node.url && !node.check;
}

async function clickOwnRow({ element, state, view }: FeatureMenu, node: MenuNode): Promise<void> {
  state.openTo(state.outline.ownerOf(node));
  state.focus(node);
  await element.updateComplete;
  view.controlsOf(state.outline.tree.follow(node))[0]?.click();
}

/** Does what a click on the item would do in its own place. */
export function choose(menu: FeatureMenu, box: SearchBox, node: MenuNode, click: Event): void {
  const { state, host } = menu;
  const { outline } = state;
  const opens = outline.hasPopOut(node);
  if (!outline.acts(node) && !opens) return;
  // Where a checkbox leaves the menu open, the user sees its mark change.
  if (!node.check) box.clear();
  host.requestUpdate();
  if (!outline.acts(node)) state.enter(node);
  else if (!opens && needsOwnRow(box, node)) void clickOwnRow(menu, node);
  else menu.activate(node, { click });
}
