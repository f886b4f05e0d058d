import { nothing, render } from 'lit';
import type { MenuNode } from '../model/items/node.js';
import { classNames, setAttributes } from './attributes.js';
import { scroller } from './images.js';
import { rows } from './rows.js';
import { idOf, popOutIdOf, type Scene } from './scene.js';

/** Rows this many cannot fit. Saying so spares the browser a first layout without a scrollbar. */
const SURELY_SCROLLS = 100;

/** Fills a pop-out element. Each is a Lit root, so that opening one renders nothing else. */
export function renderPopOut(scene: Scene, owner: MenuNode, element: HTMLElement): void {
  const { outline, layout } = scene;
  const { isMenubar, isInline, options } = outline;
  const level = outline.levelOf(owner) + 1;
  const look = scene.cascade.list({ level, isDynamic: true });
  const nodes = outline.rowsOf(owner);
  const hasImages =
    !isInline && (scene.isTable || !!(options.scrollUpImageUrl || options.scrollDownImageUrl));

  setAttributes(element, {
    id: popOutIdOf(scene, owner),
    class: classNames(`level${level} dynamic`, look.classes),
    // With "auto", Escape would close every level.
    popover: !isInline && 'manual',
    tabindex: -1,
    role: isMenubar && 'menu',
    'aria-labelledby': isMenubar && idOf(scene, owner),
    'aria-busy': nodes[0]?.status === 'loading' && 'true',
    'data-part': 'popout',
    'data-scroll': hasImages ? 'images' : nodes.length > SURELY_SCROLLS && 'bar',
    'data-checks': nodes.some((node) => node.isCheckable) && '',
    ...scene.styled(look.css),
  });
  render(
    [
      hasImages ? scroller(scene, 'Up') : nothing,
      layout.popOut(rows(scene, owner)),
      hasImages ? scroller(scene, 'Down') : nothing,
    ],
    element,
  );
}
