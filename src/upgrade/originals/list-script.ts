import type { Edits } from '../edits.js';
import { globalsOf, listContainerOf } from '../globals.js';
import type { ServedMenu } from '../read/served-menu.js';
import { isStarted } from '../read/start-up.js';
import type { Original } from './original.js';

function unlisten(
  edits: Edits,
  targets: Element[],
  listeners: Record<string, EventListener | undefined>,
): void {
  for (const [type, listener] of Object.entries(listeners)) {
    if (!listener) continue;
    const isCapturing = type === 'focus';
    for (const target of targets) target.removeEventListener(type, listener, isCapturing);
    edits.onUndo(() => {
      for (const target of targets) target.addEventListener(type, listener, isCapturing);
    });
  }
}

/** Its own `dispose()` would do, but nothing could then put the menu back. */
function disarmMicrosoft(root: HTMLElement, edits: Edits): void {
  const container = listContainerOf(root);
  // The script listens to nothing in a disabled menu, and gives it no `dispose`.
  if (!container || !(root as { dispose?: unknown }).dispose) return;
  const { _onmouseover, _onmouseout } = globalsOf(root).Sys?.WebForms?.MenuItem ?? {};
  const cells = [...root.querySelectorAll('li.static,li.dynamic,[role=menuitem]')];
  clearTimeout(container.pendingMouseoutId);
  unlisten(edits, cells, { mouseover: _onmouseover, mouseout: _onmouseout });
  unlisten(edits, [...root.children].slice(0, 1), {
    focus: container._onfocus,
    keydown: container._onkeydown,
  });
}

function disarmMono(root: HTMLElement, edits: Edits): void {
  const { Menu, MenuItem } = globalsOf(root).Sys?.WebForms ?? {};
  if (!Menu?.Helpers) return;
  const closing = Menu.Helpers.getPopupToClose();
  if (closing && root.contains(closing.mainElement)) clearTimeout(closing.hideTimerId);
  const { mouseOverHandler, mouseOutHandler } = MenuItem?.prototype ?? {};
  const targets = [...root.querySelectorAll('li.has-popup,li>a')];
  unlisten(edits, targets, { mouseover: mouseOverHandler, mouseout: mouseOutHandler });
}

/** The mouse is often on the menu as a page loads, so the script may have opened it already. */
function closeAll(root: HTMLElement): void {
  for (const link of root.querySelectorAll('a.highlighted')) {
    link.classList.remove('highlighted');
    const popOut = link.parentElement?.querySelector<HTMLElement>(':scope>ul.dynamic');
    if (popOut) popOut.style.display = 'none';
  }
}

/** The List script of Microsoft or Mono. On an adapter's lists, it shares the work with a stylesheet. */
export function listScript({ root, rendering }: ServedMenu): Original {
  const isAdapter = rendering === 'css-friendly';
  return {
    highlightsParents: true,
    hasStyledBranches: true,

    disarm(edits) {
      disarmMicrosoft(root, edits);
      if (!isStarted(root)) return;
      disarmMono(root, edits);
      closeAll(root);
    },

    highlight({ cell, control, isDisabled }, edits) {
      if (isDisabled && root.matches('.aspNetDisabled')) return;
      if (control.matches('.static,.dynamic')) edits.addClasses(control, 'highlighted');
      if (isAdapter) edits.addClasses(cell, 'AspNet-Menu-Hover');
    },

    show({ cell }, branch, edits) {
      if (branch.classList.contains('dynamic')) edits.style(branch, { display: 'block' });
      if (isAdapter) edits.addClasses(cell, 'AspNet-Menu-Hover');
    },
  };
}
