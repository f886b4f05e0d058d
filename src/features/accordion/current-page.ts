import { hasLayout } from '../../dom/simulated-dom.js';
import { selfAndAncestors } from '../../dom/tree.js';
import type { MenuNode } from '../../model/items/node.js';
import type { Outline } from '../../model/state/outline.js';
import { skipMotion, whenStill } from '../../view/motion/motion.js';
import type { FeatureMenu } from '../feature.js';

/** The nearest box that scrolls, short of the page itself. */
function scrollContainerOf(element: Element): Element | undefined {
  const { body, documentElement } = element.ownerDocument;
  return selfAndAncestors(element).find(
    (each) =>
      each !== body &&
      each !== documentElement &&
      each.scrollHeight > each.clientHeight &&
      /auto|scroll/.test(getComputedStyle(each).overflowY),
  );
}

/** A box that holds the page's main content too is the page, for the user. */
function holdsMainContent(container: Element): boolean {
  const main = 'main,[role=main]';
  return container.matches(main) || !!container.querySelector(main);
}

function scrollToMiddle(row: Element): void {
  const container = scrollContainerOf(row);
  if (!container || holdsMainContent(container)) return;
  const [box, frame] = [row.getBoundingClientRect(), container.getBoundingClientRect()];
  if (box.top >= frame.top && box.bottom <= frame.bottom) return;
  const top = box.top + box.height / 2 - (frame.top + frame.height / 2);
  container.scrollBy({ top, behavior: 'instant' });
}

function pageIn({ tree }: Outline): MenuNode | undefined {
  return tree.current ?? tree.declared;
}

/** An accordion shows with its branch already open, and keeps the current page in sight. */
export function controlCurrentPage({ host, state, view }: FeatureMenu): undefined {
  let before: Outline | undefined;

  function reveal(): void {
    const [row] = view.controlsOf(pageIn(state.outline) ?? state.selection.node);
    if (row) scrollToMiddle(row);
  }

  host.addController({
    hostUpdated() {
      const { outline } = state;
      const { tree, presentation } = outline;
      const last = before;
      before = outline;
      if (!hasLayout || last === outline || presentation.placeAt(0) !== 'inline') return;
      if (last?.presentation !== presentation || !last.bar.length) {
        for (const { element } of view.branches) skipMotion(element);
        reveal();
      } else if (pageIn(outline) !== tree.follow(pageIn(last))) {
        void whenStill(view.element).then(reveal);
      }
    },
  });
}
