import type { Edits } from '../edits.js';
import { globalsOf, listContainerOf, type ListContainer } from '../globals.js';
import type { ServedMenu } from '../read/served-menu.js';
import { isStarted, startedBarOf } from '../read/start-up.js';
import type { OriginalScript } from './original-script.js';

/** Removes listeners, and gives the function that adds them again. */
function removeListeners(
  targets: Element[],
  listeners: Record<string, EventListener | undefined>,
): () => void {
  const apply = (method: 'addEventListener' | 'removeEventListener'): void => {
    for (const [type, listener] of Object.entries(listeners)) {
      if (listener) for (const target of targets) target[method](type, listener, type === 'focus');
    }
  };
  apply('removeEventListener');
  return () => apply('addEventListener');
}

/** Microsoft's script would keep every menu that an UpdatePanel has replaced in memory. */
function releaseReplacedMenu(root: Element, container: ListContainer): void {
  const mappings = globalsOf(root).Sys?.WebForms?.Menu?._elementObjectMapper?._mappings ?? {};
  for (const [key, mapped] of Object.entries(mappings)) {
    if (mapped.container === container) Reflect.deleteProperty(mappings, key);
  }
  // Its unload listener still asks the element for `dispose`.
  Object.assign(container, { element: {}, menu: undefined });
}

/** Removes the listeners one by one, as the script's own `dispose()` cannot be undone. */
function disableMicrosoft(root: HTMLElement & { dispose?: unknown }, edits: Edits): void {
  const container = listContainerOf(root);
  // The script listens to nothing in a disabled menu, and gives it no `dispose`.
  if (!container || !root.dispose) return;
  const { _onmouseover, _onmouseout } = globalsOf(root).Sys?.WebForms?.MenuItem ?? {};
  const cells = [...root.querySelectorAll('li.static,li.dynamic,[role=menuitem]')];
  const bar = [startedBarOf(root) ?? []].flat();
  clearTimeout(container.pendingMouseoutId);
  const restoreCells = removeListeners(cells, { mouseover: _onmouseover, mouseout: _onmouseout });
  const restoreBar = removeListeners(bar, {
    focus: container._onfocus,
    keydown: container._onkeydown,
  });
  edits.onUndo(() => {
    // Disposing of the menu removes the function.
    if (root.dispose) {
      restoreCells();
      restoreBar();
    } else releaseReplacedMenu(root, container);
  });
}

function disableMono(root: HTMLElement, edits: Edits): void {
  const { Menu, MenuItem } = globalsOf(root).Sys?.WebForms ?? {};
  if (!Menu?.Helpers) return;
  const closing = Menu.Helpers.getPopupToClose();
  if (closing && root.contains(closing.mainElement)) clearTimeout(closing.hideTimerId);
  const { mouseOverHandler, mouseOutHandler } = MenuItem?.prototype ?? {};
  const targets = [...root.querySelectorAll('li.has-popup,li>a')];
  edits.onUndo(
    removeListeners(targets, { mouseover: mouseOverHandler, mouseout: mouseOutHandler }),
  );
}

/** The mouse is often on the menu as a page loads, so the script may have opened it already. */
function closeAll(root: HTMLElement): void {
  for (const link of root.querySelectorAll('a.highlighted')) {
    link.classList.remove('highlighted');
    const popOut = link.parentElement?.querySelector<HTMLElement>(':scope>ul.dynamic');
    if (popOut) popOut.style.display = 'none';
  }
}

/** The List script of Microsoft or Mono. An adapter's lists also need the class that its stylesheet expects. */
export function listScript({ root, rendering }: ServedMenu): OriginalScript {
  const isAdapter = rendering === 'css-friendly';
  return {
    highlightsParents: true,
    hasStyledBranches: true,

    disable(edits) {
      disableMicrosoft(root, edits);
      if (!isStarted(root)) return;
      disableMono(root, edits);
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
