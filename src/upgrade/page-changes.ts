// A site's own scripts often work on a menu after it was upgraded, as jQuery 3's ready handlers do.
import type { Menu } from '../behavior/menu.js';
import { Timer } from '../dom/timing.js';
import { isElement } from '../dom/tree.js';
import { BOOTSTRAP_TOGGLES } from './read/nested-list.js';

export interface PageChangeHandlers {
  /** The menu has to be read and upgraded again. */
  onRebuilt: () => void;
  /** Roles or tab stops were overwritten, and have to be set again. */
  onOverwritten: () => void;
}

const STRUCTURE = 'a,li,ul';
const OWN_ATTRIBUTES = ['role', 'tabindex'];

function isStructure(node: Node): boolean {
  return isElement(node) && (node.matches(STRUCTURE) || !!node.querySelector(STRUCTURE));
}

function changesStructure({ attributeName, addedNodes, removedNodes }: MutationRecord): boolean {
  return attributeName
    ? BOOTSTRAP_TOGGLES.includes(attributeName)
    : [...addedNodes, ...removedNodes].some(isStructure);
}

/** A List script that starts after the upgrade appends its roles to ours, as in "none menuitem". */
function repairRolesAfterLateStart(root: Element): boolean {
  if (!root.querySelector(':scope>.static[tabindex] [role*=" "]')) return false;
  for (const element of root.querySelectorAll('[role*=" "]')) {
    element.role = element.role?.split(' ').at(-1) ?? null;
  }
  return true;
}

/** Calls a handler when something other than the upgrade has changed the menu's markup. */
export function watchPageChanges(
  { element, view, host, signal }: Menu,
  { onRebuilt, onOverwritten }: PageChangeHandlers,
): void {
  const timer = new Timer();

  function onChanges(records: MutationRecord[]): void {
    if (signal?.aborted || !records.length) return;
    if (repairRolesAfterLateStart(element) || records.some(changesStructure)) onRebuilt();
    else if (records.some(({ attributeName }) => attributeName)) {
      // In a task of its own, so that a script that sets its values again cannot hang the page.
      timer.start(1, () => {
        onOverwritten();
        observer.takeRecords();
      });
    }
  }

  const observer = new MutationObserver(onChanges);
  const attributeFilter = [...OWN_ATTRIBUTES, ...BOOTSTRAP_TOGGLES];
  for (const root of view.roots) {
    observer.observe(root, { subtree: true, childList: true, attributeFilter });
  }
  host.addController({
    hostUpdate() {
      const records = observer.takeRecords();
      if (records.length) queueMicrotask(() => onChanges(records));
    },
    // These are the update's own changes.
    hostUpdated: () => void observer.takeRecords(),
    hostDisconnected() {
      observer.disconnect();
      timer.stop();
    },
  });
}
