import { messageOf, quote } from '../../model/errors.js';
import { scanItems } from '../../model/items/scan.js';
import { StatusItem, type MenuItem } from '../../model/items/item.js';
import type { ItemOptions } from '../../model/options/options.js';
import type { MenuNode } from '../../model/items/node.js';
import { format } from '../../model/values/format.js';
import type { Menu } from '../../behavior/menu.js';
import type { View } from '../../behavior/view.js';

export interface AnnouncingView extends View {
  /** Has a screen reader say the text, without moving focus. */
  announce(text: string): void;
}

export interface LazyChildren {
  /** What a lazy item holds for now: its children, or a row that says why there are none. */
  childrenOf: (item: MenuItem, options: ItemOptions) => readonly MenuItem[];
  retry: (node: MenuNode) => void;
}

/** Loads the children of lazy items once they would show. */
export function controlLazyChildren(menu: Menu<AnnouncingView>): LazyChildren {
  const { element, host, state, view, report, invalidate } = menu;
  const results = new WeakMap<MenuItem, readonly MenuItem[] | 'retry'>();
  const loads = new Map<MenuItem, AbortController>();
  /** The item whose children came last, for as long as they show. */
  let loaded: MenuItem | undefined;

  async function load({ item, text }: MenuNode): Promise<void> {
    const controller = new AbortController();
    const { signal } = controller;
    loads.set(item, controller);
    try {
      const { loadChildren } = state.outline.options;
      if (!loadChildren) throw new Error('the menu has no loadChildren');
      const children: unknown = await loadChildren(item, { signal });
      if (!Array.isArray(children)) throw new Error(`loadChildren gave ${quote(children)}`);
      // Children past a limit cost their own branch, and not the menu.
      const { items, context } = state.outline.tree;
      scanItems(items, {
        ...context,
        report: () => undefined,
        lazyChildren: (other) =>
          other === item ? (children as MenuItem[]) : context.lazyChildren(other),
      });
      if (!signal.aborted) results.set(item, children);
    } catch (error) {
      if (signal.aborted) return;
      results.set(item, 'retry');
      report(
        'load-children',
        `The children of ${quote(text)} did not load: ${messageOf(error)}. Have loadChildren resolve to an array of items.`,
      );
    }
    if (signal.aborted) return;
    loads.delete(item);
    loaded = item;
    invalidate();
  }

  function news(shown: MenuNode[]): string {
    const row = shown.findLast((node) => node.status);
    // A row that has focus is read out anyway.
    if (row) return row.status === 'loading' && row === state.focused ? '' : row.text;
    const { length } = shown.filter((node) => node.isFocusable && node.parent?.item === loaded);
    if (!length) loaded = undefined;
    return length ? format(state.outline.options.loadedText, String(length)) : '';
  }

  function sync(): void {
    const { outline, open } = state;
    const shown = element.isConnected
      ? [...outline.bar, ...open.flatMap((node) => outline.rowsOf(node))]
      : [];
    const waiting = shown.flatMap(({ status, parent }) => (status === 'loading' && parent) || []);
    for (const [item, controller] of loads) {
      if (waiting.some((node) => node.item === item)) continue;
      loads.delete(item);
      controller.abort();
    }
    for (const node of waiting)
      if (!loads.has(node.item) && !results.has(node.item)) void load(node);

    view.announce(news(shown));
  }

  host.addController({ hostUpdated: sync });

  return {
    childrenOf(item, options) {
      const result = results.get(item) ?? 'loading';
      if (typeof result !== 'string' && result.length) return result;
      const status = typeof result === 'string' ? result : 'empty';
      return [new StatusItem(status, options[`${status}Text`])];
    },
    retry({ item }) {
      results.delete(item);
      invalidate();
    },
  };
}
