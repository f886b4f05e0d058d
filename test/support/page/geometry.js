import { pointOf } from './input.js';

export const box = (element) => element.getBoundingClientRect();

/** True when all of the element lies in the viewport, give or take rounding. */
export function isOnScreen(element) {
  const { left, top, right, bottom } = box(element);
  const { clientWidth, clientHeight } = document.documentElement;
  return left > -1 && top > -1 && right < clientWidth + 1 && bottom < clientHeight + 1;
}

/** True when a click at the element's center would land on it: nothing clips or covers it. */
export function isReachable(element) {
  const { x, y } = pointOf(element);
  return element.contains(element.getRootNode().elementFromPoint(x, y));
}

/** The box around an item's text alone. */
export function textBox(item) {
  const walker = document.createTreeWalker(item, NodeFilter.SHOW_TEXT);
  while (walker.nextNode() && !walker.currentNode.data.trim());
  const range = document.createRange();
  range.selectNodeContents(walker.currentNode);
  return box(range);
}

export function scrollsSideways() {
  const { scrollWidth, clientWidth } = document.documentElement;
  return scrollWidth > clientWidth;
}
