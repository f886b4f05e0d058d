import { runWhile } from '../../behavior/menu.js';
import { listen } from '../../dom/events.js';
import { hasLayout } from '../../dom/simulated-dom.js';
import { windowOf } from '../../dom/tree.js';
import type { MenuNode } from '../../model/items/node.js';
import { isSearchable } from '../../model/rows/submenu.js';
import type { FeatureMenu } from '../feature.js';
import type { Searches } from './searches.js';

/** Gives a branch's field focus when a key or a click opens it, and not when a hover or a tap does. */
export function controlFieldFocus(menu: FeatureMenu, searches: Searches): void {
  const { element, host, state, view } = menu;
  /** Undefined until the first input. */
  let isTouch: boolean | undefined;
  let clicked: MenuNode | undefined;
  /** The state at the last update. */
  let before = { open: state.open, focused: state.focused, hovered: state.hovered, isOnRow: true };

  const isTap = (): boolean =>
    isTouch ?? (hasLayout && windowOf(element).matchMedia('(pointer: coarse)').matches);

  /** The branch whose first or last row has just been given focus, as a way into it. */
  function entered(): MenuNode | undefined {
    const { outline, focused, focusPart, isFocusShown } = state;
    const owner = focused && focusPart !== 'content' ? outline.ownerOf(focused) : undefined;
    const isNew = !before.open.some((node) => outline.tree.follow(node) === owner);
    const comesFromOwner = isFocusShown && before.isOnRow && before.focused === owner;
    return isNew || comesFromOwner ? owner : undefined;
  }

  function focusField(): void {
    const { outline, open, focused, hovered } = state;
    const owner = [entered(), outline.tree.follow(clicked)].find(
      (node) => node && open.includes(node) && isSearchable(outline, node),
    );
    if (!owner || isTap()) return;
    // A pop-up that a click opens highlights its first row, which Enter would now not choose.
    if (hovered === focused && hovered !== owner) state.hover(undefined);
    state.focus(owner, { part: 'content', isShown: false });
  }

  /** An empty field has nothing to lose, so the mouse may go on to other items as usual. */
  function yieldToMouse(): void {
    const { outline, focused, focusPart, hovered } = state;
    if (!hovered || hovered === before.hovered || !outline.presentation.followsMouse) return;
    const box = focusPart === 'content' && searches.boxes.find((it) => it.scope.owner === focused);
    if (!focused || !box || box.field.value || outline.pathTo(hovered).includes(focused)) return;
    if (outline.pattern.isComposite) state.focus(hovered, { isShown: false });
    else state.focus(focused, { part: 'opener', isShown: false });
    // With no delay, the hover has already found the field in use, and opened nothing.
    if (!outline.options.appearAfter) state.openTo(hovered);
  }

  /** A shortcut or a script has sent focus to a row that the results hide. */
  function uncoverFocus(): void {
    const { outline, focused } = state;
    const lineage = focused ? [outline.tree.root, ...focused.lineage].slice(0, -1) : [];
    for (const box of searches.boxes) {
      const owner = outline.tree.follow(box.scope.owner);
      if (owner && lineage.includes(owner)) box.clear();
    }
  }

  runWhile(
    menu,
    () => state.outline.options.searchable || state.outline.tree.fields.has('searchable'),
    () => {
      const page = windowOf(element);
      const capture = { capture: true };
      const noteClick = ({ target }: Event): void => {
        const node = view.nodeAt(target);
        const opens = node && (!state.outline.acts(node) || view.hitAt(target) === 'opener');
        clicked = opens ? node : undefined;
      };
      return [
        listen(page, 'pointerdown', (event) => (isTouch = event.pointerType !== 'mouse'), capture),
        listen(page, 'keydown', () => (isTouch = false), capture),
        // On the element, it comes before the view's listeners, which may stop the click.
        listen(element, 'click', noteClick, capture),
      ];
    },
  );

  host.addController({
    hostUpdate() {
      uncoverFocus();
      yieldToMouse();
      focusField();
      clicked = undefined;
    },
    hostUpdated() {
      const { open, focused, hovered, focusPart } = state;
      before = { open, focused, hovered, isOnRow: focusPart !== 'content' };
    },
  });
}
