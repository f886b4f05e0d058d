import { listenInView, runWhile } from '../../behavior/menu.js';
import { watchVisibility } from '../../dom/visibility.js';
import { moveOf } from '../../model/keys/moves.js';
import type { MenuState } from '../../model/state/menu-state.js';
// The drawer holds an accordion, so it brings that feature along.
import '../accordion/index.js';
import { Accordion } from '../accordion/presentation.js';
import { defineFeature, type FeatureController, type FeatureMenu } from '../feature.js';
import { DrawerView } from './drawer-view.js';
import css from './drawer.css?inline';

/** An accordion in a modal sheet, which a collapsed menu's button opens. */
class Drawer extends Accordion {
  override readonly holder = 'drawer';

  /** As in any dialog, Escape leaves it, whatever is open within. */
  override escape(state: MenuState): boolean {
    const isOpen = !!state.outline.fit.expanded;
    state.expand(false);
    return isOpen;
  }
}

function controlDrawer(menu: FeatureMenu): FeatureController {
  const { element, host, state, view } = menu;
  let drawer: DrawerView | undefined;
  const isUsed = (): boolean => state.outline.presentation instanceof Drawer;

  /** It opens with focus on itself, from where the arrows lead to its ends. */
  function enterByArrow(event: KeyboardEvent): void {
    const { tabStop, outline } = state;
    const move = drawer?.closesAt(event.target) && moveOf(event.key, view.isRtl());
    if (!tabStop || !move || move === 'forward' || move === 'back') return;
    event.preventDefault();
    const rows = outline.presentation.peersOf(state, tabStop);
    state.focus(rows.at(move === 'down' || move === 'first' ? 0 : -1));
  }

  function close({ target }: Event): void {
    if (drawer?.closesAt(target)) state.expand(false);
  }

  listenInView(menu, 'keydown', enterByArrow);
  listenInView(menu, 'click', close);
  // A phone's Back gesture closes a dialog too.
  listenInView(menu, 'cancel', close, { capture: true });
  listenInView(menu, 'close', () => host.requestUpdate(), { capture: true });
  // The `close` event comes late, and an update before it would open the dialog again.
  host.addController({
    hostUpdate() {
      const isRemoved = drawer?.element.open && !element.isConnected;
      if (isRemoved || drawer?.isClosedByPage) state.expand(false);
    },
  });
  // A hidden dialog is still modal, so nobody could use the page.
  runWhile(
    menu,
    () => drawer?.element.open,
    () => (drawer ? [watchVisibility(drawer.element, () => state.expand(false))] : []),
  );

  return {
    barWrapper: {
      wrap(context, bar, drawInside) {
        if (!isUsed()) return drawInside();
        drawer ??= new DrawerView();
        // A trial is measured in the page, where the bar would stand.
        const isTrial = context.outline !== state.outline;
        if (isTrial) drawer.holdScrollPosition();
        if (!state.outline.fit.expanded) drawer.close(view.menuButton);
        const content = drawInside();
        const keepsRows = drawer.isLeaving && !state.outline.fit.expanded;
        if (!keepsRows) drawer.draw(context, bar.name, isTrial ? [] : content);
        return [drawer.element, ...(isTrial ? content : [])];
      },
      show() {
        const isOpen = isUsed() && state.outline.fit.expanded && drawer?.element.isConnected;
        if (isOpen) drawer?.open(view.controlsOf(state.selection.node)[0]);
        else drawer?.close(view.menuButton);
      },
      closeModal: () => drawer?.close(view.menuButton),
    },
  };
}

const presentation = new Drawer();

export default defineFeature('drawer', {
  css,
  presentation: ({ overflow }, fit) =>
    fit.collapsed && overflow === 'drawer' ? presentation : undefined,
  controller: controlDrawer,
});
