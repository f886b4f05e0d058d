import { create, setText } from '../../dom/build.js';
import { messageOf, quote } from '../../model/errors.js';
import { scanItems } from '../../model/items/scan.js';
import type { MenuItem } from '../../model/items/item.js';
import type { MenuNode } from '../../model/items/node.js';
import { format } from '../../model/values/format.js';
import type { Menu } from '../../behavior/menu.js';
import { defineFeature, type FeatureController } from '../feature.js';
import { rendererOf } from '../templates/portal.js';
import { Replacements } from './replacements.js';

/** Loads the children of lazy items once they would show. */
function controlLazyChildren(menu: Menu): FeatureController {
  const { element, host, state, report, invalidate } = menu;
  const liveRegion = create('span', { role: 'status' });
  const results = new WeakMap<MenuItem, readonly MenuItem[] | 'retry'>();
  const loads = new Map<MenuItem, AbortController>();
  const replacements = new Replacements();
  const keyOf = (item: MenuItem): MenuItem => replacements.originalOf(item);
  /** The item whose children came last, for as long as they show. */
  let loaded: MenuItem | undefined;

  async function load({ item, text }: MenuNode): Promise<void> {
    const controller = new AbortController();
    const { signal } = controller;
    const key = keyOf(item);
    loads.set(key, controller);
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
          keyOf(other) === key ? (children as MenuItem[]) : context.lazyChildren(other),
      });
      if (!signal.aborted) results.set(key, children);
    } catch (error) {
      if (signal.aborted) return;
      results.set(key, 'retry');
      report(
        'load-children',
        `The children of ${quote(text)} did not load: ${messageOf(error)}. Have loadChildren resolve to an array of items.`,
      );
    }
    if (signal.aborted) return;
    loads.delete(key);
    loaded = key;
    invalidate();
  }

  function announcement(shown: MenuNode[]): string {
    const row = shown.findLast((node) => node.status);
    // A row that has focus is read out anyway.
    if (row) return row.status === 'loading' && row === state.focused ? '' : row.text;
    const { length } = shown.filter(
      ({ isFocusable, parent }) => isFocusable && parent && keyOf(parent.item) === loaded,
    );
    if (!length) loaded = undefined;
    return length ? format(state.outline.options.loadedText, String(length)) : '';
  }

  function sync(): void {
    const { outline, open } = state;
    if (replacements.keepOnly(open)) invalidate();
    const shown = element.isConnected
      ? [...outline.bar, ...open.flatMap((node) => outline.rowsOf(node))]
      : [];
    const waiting = shown.flatMap(({ status, parent }) => (status === 'loading' && parent) || []);
    for (const [item, controller] of loads) {
      if (waiting.some((node) => keyOf(node.item) === item)) continue;
      loads.delete(item);
      controller.abort();
    }
    for (const node of waiting)
      if (!loads.has(keyOf(node.item)) && !results.has(keyOf(node.item))) void load(node);

    setText(liveRegion, announcement(shown));
  }

  host.addController({ hostUpdated: sync });

  function loadedChildrenOf(item: MenuItem): readonly MenuItem[] | undefined {
    const result = results.get(keyOf(item));
    return result === 'retry' ? undefined : result;
  }

  return {
    lazySource: {
      prepare(items) {
        // On the plain element, a new object is the page's way to ask for a reload.
        if (!rendererOf(element) || !state.outline.tree.fields.has('lazy')) return;
        for (const node of state.open) replacements.find(node, items, loadedChildrenOf);
      },
      childrenOf(item) {
        const result = results.get(keyOf(item)) ?? 'loading';
        return result.length ? result : 'empty';
      },
      retry(item) {
        results.delete(keyOf(item));
        invalidate();
      },
    },
    barWrapper: {
      wrap: ({ options }, _bar, drawInside) => [
        ...drawInside(),
        !!options.loadChildren && liveRegion,
      ],
    },
  };
}

export default defineFeature('lazy-children', { controller: controlLazyChildren });
