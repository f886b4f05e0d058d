import { listenInView } from '../../behavior/menu.js';
import { routeOf } from '../../behavior/navigation/links.js';
import { Timer } from '../../dom/timing.js';
import type { MenuNode } from '../../model/items/node.js';
import { linkOf } from '../../model/rows/describe-row.js';
import { defineFeature, type FeatureController, type FeatureMenu } from '../feature.js';

/** A mouse that is only on its way across a row leaves it sooner. */
const REST_MS = 80;

/** Tells the router of each page that the user is about to choose, once. */
function controlPrefetch(menu: FeatureMenu): FeatureController {
  const { element, host, state, view } = menu;
  const resting = new Timer();
  const requested = new Set<string>();

  function request(target: MenuNode | undefined): void {
    const { outline } = state;
    const { prefetch } = outline.options;
    const node = prefetch && outline.tree.follow(target);
    const link = node && outline.acts(node) && linkOf(node, outline.options);
    const route = link && routeOf(link, element);
    if (!route || requested.has(route)) return;
    requested.add(route);
    prefetch(route, node.item);
  }

  let hovered: MenuNode | undefined;
  host.addController({
    hostUpdated() {
      const isSame = state.outline.tree.follow(hovered) === state.hovered;
      hovered = state.hovered;
      if (isSame) return;
      resting.stop();
      if (hovered && state.outline.options.prefetch) resting.start(REST_MS, () => request(hovered));
    },
    hostDisconnected: () => resting.stop(),
  });

  listenInView(menu, 'focusin', ({ target }) => {
    const node = view.nodeAt(target);
    // Focus follows the mouse in a menu, across rows that it only passes.
    if (node !== state.hovered) request(node);
  });
  return {};
}

export default defineFeature('prefetch', { controller: controlPrefetch });
