import type { Edits } from '../edits.js';

/** What the browser's own rules for a popover would change. */
const POPOVER_DEFAULTS = [
  ...['top', 'right', 'bottom', 'left'].flatMap((side) => [
    `border-${side}-width`,
    `border-${side}-style`,
    `border-${side}-color`,
    `padding-${side}`,
  ]),
  'color',
  'background-color',
  'overflow-x',
  'overflow-y',
];

/** The branch is placed by measurement, so the page's own positioning must not apply as well. */
const POSITION_RESET = {
  position: 'fixed',
  inset: '0 auto auto 0',
  margin: '0',
  transform: 'none',
  translate: 'none',
  'min-width': '0',
  'max-width': 'none',
  'max-height': 'none',
};

export function computedStyles(element: Element, properties: string[]): Record<string, string> {
  const computed = getComputedStyle(element);
  return Object.fromEntries(properties.map((name) => [name, computed.getPropertyValue(name)]));
}

/** Moves a shown branch to the top layer, where nothing clips it, with the size and look that it has. */
export function showInTopLayer(branch: HTMLElement, edits: Edits): void {
  const computed = getComputedStyle(branch);
  const styles = computedStyles(branch, POPOVER_DEFAULTS);
  const { width, height } = computed;

  edits.style(branch, { ...styles, ...POSITION_RESET }, 'important');
  // With "auto", Escape would close every level.
  edits.set(branch, { popover: 'manual' });
  branch.showPopover();

  // Prefer a size that follows the content, which a hover style or a late image can change.
  for (const candidate of ['min-content', 'max-content', width]) {
    edits.style(branch, { width: candidate }, 'important');
    if (computed.width === width) break;
  }
  edits.style(branch, { height: 'fit-content' }, 'important');
  if (computed.height !== height) edits.style(branch, { height }, 'important');
}
