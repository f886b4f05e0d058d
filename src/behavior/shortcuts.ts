import { enter } from '../model/keys/menubar-keys.js';
import type { MenuNode } from '../model/items/node.js';
import { matchesShortcut } from '../model/keys/shortcut.js';
import type { Activate } from './activation.js';
import { closest } from './dom.js';
import { listen, runWhile } from './effects.js';
import { focusMenu } from './focus.js';
import type { Menu } from './menu.js';

/** The controls that use a key themselves, besides those that take text. */
function controlsUsing(key: string): string {
  if (key === ' ' || key === 'Enter') return 'input,button,summary,a[href]';
  return /^(Arrow|Page|Home|End)/.test(key) ? 'input' : 'input:read-write';
}

function belongsToTarget(event: KeyboardEvent): boolean {
  const [target] = event.composedPath() as (HTMLElement | undefined)[];
  const hasModifier = event.ctrlKey || event.altKey || event.metaKey;
  return (
    (!hasModifier || event.getModifierState('AltGraph')) &&
    (target?.isContentEditable === true ||
      !!closest(target ?? null, `${controlsUsing(event.key)},textarea,select`))
  );
}

/** Activates items by their shortcuts and access keys, also while their pop-outs are closed. */
export function controlShortcuts(menu: Menu, activate: Activate): void {
  const { host, state, view } = menu;

  function matches(node: MenuNode, event: KeyboardEvent): boolean {
    const key = node.fields.accessKey;
    // The browser handles the access key of an item that shows. Its modifiers differ by platform.
    const accessKeys =
      key && !view.controlsOf(node).length
        ? [
            ['Alt', key],
            ['Alt', 'Shift', key],
            ['Control', 'Alt', key],
          ]
        : [];
    return [node.shortcut, ...accessKeys].some((keys) => keys && matchesShortcut(keys, event));
  }

  function isOutOfReach(event: KeyboardEvent): boolean {
    const modal = closest(event.target, ':modal');
    return (
      !!closest(host, '[hidden],[inert],dialog:not([open])') || (!!modal && !modal.contains(host))
    );
  }

  function onKeyDown(event: KeyboardEvent): void {
    // Autofill sends key events that have no key.
    if (event.defaultPrevented || !event.key || belongsToTarget(event) || isOutOfReach(event))
      return;
    const { outline } = menu.refresh();
    const node = outline.tree.keyed.find(
      (keyed) => (outline.acts(keyed) || outline.hasPopOut(keyed)) && matches(keyed, event),
    );
    if (!node) return;
    event.preventDefault();
    if (outline.acts(node)) activate(node);
    else {
      focusMenu(menu);
      state.expand(true);
      if (state.outline.reaches(node)) enter(state, node);
    }
  }

  runWhile(
    host,
    () => state.outline.tree.keyed.length,
    () => [listen(host.ownerDocument, 'keydown', onKeyDown)],
  );
}
