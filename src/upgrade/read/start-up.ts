import type { MenuOptions } from '../../model/options/menu-options.js';
import { listContainerOf } from '../globals.js';

const CALL = /new Sys\.WebForms\.Menu\s*\(\s*\{([^}]*)/g;
const ARGUMENT = /(\w+)\s*:\s*['"]?([^'",\s]*)/g;

/** The arguments of the inline call that starts this List menu, whether it has run or not. */
export function startUpCallOf(root: Element): Partial<Record<string, string>> | undefined {
  if (!root.id) return undefined;
  for (const { text } of root.ownerDocument.scripts) {
    for (const [, written = ''] of text.matchAll(CALL)) {
      const call: Record<string, string> = {};
      for (const [, name = '', value = ''] of written.matchAll(ARGUMENT)) call[name] = value;
      if (call.element === root.id) return call;
    }
  }
  return undefined;
}

/** The element that a List script has turned into the bar. Null until that script has run. */
export function startedBarOf(root: Element): HTMLElement | null {
  return root.querySelector(':scope>.static:is([role=menu],[role=menubar])[tabindex]');
}

export function isStarted(root: Element): boolean {
  return !!startedBarOf(root);
}

/** The List script's options. Those of the running script come before those of the inline call, as a refresh can restart it with others. */
export function startUpOptions(root: Element): Partial<MenuOptions> {
  const call = startUpCallOf(root);
  const started = startedBarOf(root);
  const isHorizontal = started ? started.role === 'menubar' : call?.orientation === 'horizontal';
  const delay = Number(listContainerOf(root)?.disappearAfter ?? call?.disappearAfter);
  const tabIndex = started?.tabIndex ?? call?.tabIndex;
  return {
    ...((started ?? call) && { orientation: isHorizontal ? 'horizontal' : 'vertical' }),
    ...(!Number.isNaN(delay) && { disappearAfter: delay }),
    ...(!!Number(tabIndex) && { menuTabIndex: Number(tabIndex) }),
  };
}
