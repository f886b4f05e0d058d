import type { Branch } from '../../behavior/view.js';

/** More than the padding by which a pop-out stands above its item, so that their rows line up. */
const PADDING_PX = 16;

/** A pop-out that has grown upward keeps its height, or its field would move with each letter. */
export function keepFieldSteady({ element, anchor }: Branch, isSearching: boolean): void {
  const { style } = element;
  if (!anchor || isSearching === !!style.minHeight) return;
  if (!isSearching) {
    style.minHeight = '';
    return;
  }
  const { y } = 'nodeType' in anchor ? anchor.getBoundingClientRect() : anchor;
  const hasGrownUp = element.getBoundingClientRect().top < y - PADDING_PX;
  style.minHeight = hasGrownUp ? getComputedStyle(element).height : '0';
}
