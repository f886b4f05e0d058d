// Blazor loads this file by its name in the package, and learns from it what the menu's events hold.
import type { MenuChangeDetail, MenuEventMap } from '../model/events.js';

/** `MenuEventArgs` in C#. */
interface MenuEventArgs {
  valuePath?: string;
  checked?: boolean;
  key?: string;
  itemKey?: number;
  text?: string;
  value?: string;
}

interface Blazor {
  registerCustomEventType(
    name: string,
    options: { browserEventName: string; createEventArgs: typeof createEventArgs },
  ): void;
}

const EVENTS: (keyof MenuEventMap)[] = [
  'menu-item-click',
  'menu-change',
  'menu-open',
  'menu-close',
  'menu-before-open',
];

function createEventArgs({ detail }: CustomEvent<Partial<MenuChangeDetail>>): MenuEventArgs {
  const { item, valuePath, checked, invoker } = detail;
  const itemKey = item?.attributes?.['data-item-key'];
  return {
    valuePath,
    checked,
    key: invoker?.closest<HTMLElement>('[data-key]')?.dataset.key,
    itemKey: itemKey ? Number(itemKey) : undefined,
    text: item?.text,
    value: item?.value ?? item?.text,
  };
}

export function afterWebStarted(blazor: Blazor): void {
  for (const browserEventName of EVENTS) {
    const name = browserEventName.replaceAll('-', '');
    blazor.registerCustomEventType(name, { browserEventName, createEventArgs });
  }
}

// The name that blazor.server.js calls.
export { afterWebStarted as afterStarted };
