import { makeItems } from './items.js';
import { timeFromEvent, timePaint, timeUntil, timeUntilPainted } from './stopwatch.js';

const DEFAULT_TRAITS = {
  /** The key that opens a pop-out. */
  openKey: 'ArrowDown',
  /** The event on which the menu acts on a key. */
  keyEvent: 'keydown',
  /** Whether the down arrow moves focus in a pop-out. */
  arrowKeys: true,
  /** Whether it joins the 100,000-item scenario, which would take some menus minutes. */
  scales: false,
  /** Whether it shows an item's badge, description, image and content. */
  details: false,
  /**
   * `bar`; `served` if it upgrades a server's markup; `rows` if it gives each row of a table a menu;
   * `search` if it is a search field.
   */
  kind: 'bar',
};

/** How far a pop-out's first item may be from its parent, in pixels. */
const NEAR = 40;

/** An element's box, if it has one. Asking forces style and layout. */
function boxOf(element) {
  const box = element?.getBoundingClientRect();
  return box?.width && box.height ? box : undefined;
}

const centerOf = (box) => [box.x + box.width / 2, box.y + box.height / 2];

function isClickable(element, text) {
  const box = boxOf(element);
  return (
    box !== undefined &&
    element.textContent.includes(text) &&
    element.contains(element.getRootNode().elementFromPoint(...centerOf(box))) &&
    element.checkVisibility({ opacityProperty: true, visibilityProperty: true })
  );
}

function countElements(root) {
  let count = 0;
  for (const { shadowRoot } of root.querySelectorAll('*')) {
    count += 1 + (shadowRoot ? countElements(shadowRoot) : 0);
  }
  return count;
}

function focusedElement(root = document) {
  const { activeElement } = root;
  return (activeElement?.shadowRoot && focusedElement(activeElement.shadowRoot)) ?? activeElement;
}

/** The page's half of a sample. Each `expect…` starts a timing that `timing` then holds. */
export function createProbe(contender) {
  const traits = { ...DEFAULT_TRAITS, ...contender.traits };
  const container = document.getElementById('app');
  const pageElements = countElements(document.body);
  let items;

  const hasAllRows = () => contender.submenuItems()?.length === items[0].children.length;

  function isSubmenuPlaced() {
    return hasAllRows() && !!boxOf([...contender.submenuItems()].at(-1)) && isFirstRowPlaced();
  }

  function isFirstRowPlaced() {
    const first = boxOf(contender.submenuItems()?.[0]);
    const parent = boxOf(contender.topItem(0));
    return (
      first !== undefined &&
      Math.abs(first.top - parent.bottom) < NEAR &&
      Math.abs(first.left - parent.left) < NEAR
    );
  }

  return {
    traits: () => ({ ...traits, sitemaps: 'mountSitemap' in contender }),
    countElements: () => countElements(document.body) - pageElements,
    isBarClickable: () =>
      items.slice(0, 10).every(({ text }, at) => isClickable(contender.topItem(at), text)),
    isSubmenuClickable: () => isClickable(contender.submenuItems()[0], items[0].children[0].text),
    centerOfRow: (index) => centerOf(boxOf(contender.submenuItems()[index])),

    prepare(shape) {
      items = makeItems(shape);
      contender.serve?.(container, items);
    },

    async timeMount(sitemapUrl) {
      const start = performance.now();
      if (sitemapUrl) await contender.mountSitemap(container, sitemapUrl);
      else await contender.mount(container, items);
      const isLaidOut = (index) => boxOf(contender.topItem(index));
      return timeUntil(() => isLaidOut(items.length - 1) && isLaidOut(0), start);
    },

    expectOpen() {
      contender.topItem(0).focus();
      if (isSubmenuPlaced()) throw new Error('The pop-out was open before the key.');
      this.timing = timeFromEvent(traits.keyEvent, isSubmenuPlaced);
    },

    expectPaint() {
      contender.topItem(0).focus();
      this.timing = timePaint(traits.keyEvent, isFirstRowPlaced, hasAllRows);
    },

    async mountSearch() {
      await contender.mount(container, items);
      await timeUntil(() => boxOf(contender.field()));
      contender.field().focus();
    },

    /** The results are there once they have changed, and the first one has the text. */
    expectResults(text) {
      const summary = () => [contender.results().length, contender.results()[0]?.innerHTML].join();
      const before = summary();
      const isFound = () => {
        const [first] = contender.results();
        return summary() !== before && first?.textContent.includes(text) && boxOf(first);
      };
      this.timing = timeUntilPainted(traits.keyEvent, isFound);
    },

    expectFocusMove() {
      const before = focusedElement();
      const hasMoved = () => focusedElement() !== before && boxOf(focusedElement());
      this.timing = timeFromEvent(traits.keyEvent, hasMoved);
    },

    expectHover(index) {
      const row = contender.submenuItems()[index];
      const isHovered = () => row.matches(':hover') && boxOf(row);
      // A move within a shadow root is not heard outside it.
      this.timing = timeFromEvent('pointerover', isHovered, row.getRootNode());
    },

    result() {
      return this.timing;
    },
  };
}
