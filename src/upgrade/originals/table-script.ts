import type { Edits } from '../edits.js';
import { globalsOf, tableDataOf } from '../globals.js';
import type { ServedMenu } from '../read/served-menu.js';
import type { OriginalScript } from './original-script.js';
import { placePanel } from './table-placement.js';

const HANDLERS = ['onmouseover', 'onmouseout', 'onkeyup'] as const;
const TABLE_SCRIPT_CALL = /\b(Menu|PopOut)_\w+\(/;

/** Sites call an item's `onmouseover` to open it. This turns the call into an event that opens it. */
function hoverByScript(this: GlobalEventHandlers, event?: Event): void {
  if (event?.type !== 'mouseover' || !event.eventPhase) {
    (this as HTMLElement).dispatchEvent(new MouseEvent('mouseover'));
  }
}

/** The attributes stay, as scripts and tests read them. Only the handlers made from them go. */
function removeHandlers(element: HTMLElement, edits: Edits): void {
  for (const name of HANDLERS) {
    const code = element.getAttribute(name);
    if (!code || !TABLE_SCRIPT_CALL.test(code)) continue;
    element[name] = name === 'onmouseover' ? hoverByScript : null;
    edits.onUndo(() => {
      // Firefox makes a new handler only when the code changes.
      element.setAttribute(name, '');
      element.setAttribute(name, code);
    });
  }
}

/** The mouse is often on the menu as a page loads, so the script may have opened it already. */
function closeAll(root: HTMLElement, withHandlers: HTMLElement[]): void {
  const page = globalsOf(root);
  if (!page.Menu_HideItems) return;
  withHandlers
    .findLast((element) => element.matches('[onmouseout]:hover'))
    ?.dispatchEvent(new MouseEvent('mouseout'));
  if (page.__rootMenuItem !== root) return;
  page.Menu_HideItems();
  page.__rootMenuItem = null;
}

/** Microsoft's Table script. Menus share its functions, so those stay as they are. */
export function tableScript({ root, outsidePanels }: ServedMenu): OriginalScript {
  return {
    highlightsParents: false,
    hasStyledBranches: false,

    disable(edits) {
      const withHandlers = [root, ...outsidePanels].flatMap((part) => [
        ...part.querySelectorAll<HTMLElement>('[id][onmouseover],[id][onmouseout],[id][onkeyup]'),
      ]);
      closeAll(root, withHandlers);
      for (const element of withHandlers) removeHandlers(element, edits);
    },

    highlight({ cell, control }, edits) {
      const [, kind] =
        /Menu_Hover(Root|Static|Dynamic)/.exec(cell.getAttribute('onmouseover') ?? '') ?? [];
      const box = cell.querySelector('table');
      if (!kind || !box) return;
      const data = tableDataOf(root);
      const isDynamic = kind === 'Dynamic';
      edits.addClasses(box, isDynamic ? data.hoverClass : data.staticHoverClass);
      edits.addClasses(
        control,
        isDynamic ? data.hoverHyperLinkClass : data.staticHoverHyperLinkClass,
      );
    },

    show(_item, panel, edits) {
      edits.style(panel, { visibility: 'visible', display: 'inline', 'z-index': '1' });
    },

    place: ({ cell }, panel, edits) => placePanel(cell, panel, tableDataOf(root), edits),
  };
}
