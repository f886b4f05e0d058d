import { listenInView, type Menu } from '../behavior/menu.js';

/** Sites and their tests open a pop-out by sending its item a `mouseover`, which moves no pointer. */
export function controlScriptedHover(menu: Menu): void {
  const { state, view } = menu;
  const onMouseOver = ({ isTrusted, target }: Event): void => {
    const node = !isTrusted && view.nodeAt(target);
    if (node) state.openTo(node);
  };
  listenInView(menu, 'mouseover', onMouseOver, { capture: true });
}
