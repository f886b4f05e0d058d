import { listenInView } from '../../behavior/menu.js';
import type { FeatureMenu } from '../feature.js';
import { choose } from './choosing.js';
import type { Searches } from './searches.js';

/** The mouse marks a result, and a click or a tap chooses it. Enter clicks too. */
export function controlResultPointer(menu: FeatureMenu, searches: Searches): void {
  const { host, state } = menu;
  let lastMove = '';
  let isTouch = false;

  listenInView(menu, 'pointermove', ({ target, pointerType, x, y }) => {
    // Results that change or scroll under a resting mouse are no move.
    const move = [x, y].join();
    if (pointerType !== 'mouse' || move === lastMove) return;
    lastMove = move;
    const box = searches.at(target);
    const node = box?.list.nodeAt(target);
    if (!node || node === box?.results?.marked) return;
    box?.results?.mark(node);
    host.requestUpdate();
  });

  listenInView(menu, 'pointerdown', ({ pointerType }) => {
    isTouch = pointerType !== 'mouse';
  });

  // Focus stays in the field, so that typing can go on.
  listenInView(menu, 'mousedown', (event) => {
    const box = searches.at(event.target);
    if (box && event.target !== box.field) event.preventDefault();
  });

  listenInView(menu, 'click', (event) => {
    const box = searches.at(event.target);
    const shown = box?.list.nodeAt(event.target);
    if (!box || !shown) return;
    menu.refresh();
    const node = state.outline.tree.follow(shown);
    // A modified click is the browser's.
    const isModified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (node?.url && isModified) return;
    if (!node || node.disabled) event.preventDefault();
    else choose(menu, box, node, event);
    // A sidebar's field stays, and would keep the phone's keyboard over the new page.
    if (isTouch && event.detail && !box.results && !state.focused) box.field.blur();
  });

  listenInView(
    menu,
    'scroll',
    ({ target }) => {
      const box = searches.at(target);
      if (!box?.results || !box.list.isNearEnd) return;
      box.results.showMore();
      host.requestUpdate();
    },
    { capture: true },
  );
}
