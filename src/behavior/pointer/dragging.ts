import { listen } from '../../dom/events.js';
import type { MenuNode } from '../../model/items/node.js';
import { listenInView, runWhile, type Menu } from '../menu.js';

/** Press on a parent, drag, and release on an item in its pop-out: that chooses it, as in native menus. */
export function controlDragging(menu: Menu, open: (node: MenuNode) => void): void {
  const { element, host, state, view } = menu;
  let pressed: MenuNode | undefined;

  function release({ target }: PointerEvent): void {
    const { outline } = state;
    const node = view.hitAt(target) === 'control' ? view.nodeAt(target) : undefined;
    const isElsewhere = node && pressed && node !== outline.tree.follow(pressed);
    pressed = undefined;
    if (isElsewhere && outline.ownerOf(node) && outline.acts(node))
      view.controlsOf(node)[0]?.click();
  }

  listenInView(menu, 'pointerdown', (event) => {
    const { outline } = state;
    const node = view.hitAt(event.target) && view.nodeAt(event.target);
    const isPlain = !event.button && !event.ctrlKey && !event.metaKey && !event.shiftKey;
    const isByMouse = event.pointerType === 'mouse' && outline.presentation.followsMouse;
    pressed = isPlain && isByMouse && node && outline.hasPopOut(node) ? node : undefined;
    if (!pressed) return;
    // A press on a link may yet be a click that follows it.
    if (!outline.acts(pressed) || view.hitAt(event.target) === 'opener') open(pressed);
    host.requestUpdate();
  });
  listenInView(menu, 'pointerup', release);
  // The browser would drag the link, or select the texts on the way.
  for (const type of ['dragstart', 'selectstart'] as const) {
    listenInView(menu, type, (event) => {
      if (!pressed) return;
      event.preventDefault();
      if (type === 'dragstart') open(pressed);
    });
  }

  runWhile(
    menu,
    () => !!pressed,
    () =>
      (['pointerup', 'pointercancel'] as const).map((type) =>
        listen(element.ownerDocument, type, () => {
          pressed = undefined;
          host.requestUpdate();
        }),
      ),
  );
}
