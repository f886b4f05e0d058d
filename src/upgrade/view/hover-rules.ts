// Keys and fingers do not hover, and a mouse stops hovering an item before its pop-out closes. So the
// site's own :hover rules are extended to an attribute. Each keeps its place and weight in the cascade.
import { styleRulesAround } from '../../dom/stylesheets.js';
import type { Edits } from '../edits.js';

const HOVERED = 'data-asp-hovered';
/** Escapes and strings come first, so that the ":hover" in a class such as `.dark\:hover\:x` is skipped. */
const HOVER_TOKEN = /\\.|"(?:\\.|[^"\\])*"|:hover/g;

function matchesWithin(menu: Element, selector: string): boolean {
  try {
    return !!menu.querySelector(selector);
  } catch {
    // A stylesheet allows selectors that a query does not, such as those with a namespace.
    return false;
  }
}

function extendHoverRules(menu: HTMLElement): void {
  for (const rule of styleRulesAround(menu)) {
    const { selectorText } = rule;
    if (!selectorText.includes(':hover') || selectorText.includes(HOVERED)) continue;
    const extended = selectorText.replace(HOVER_TOKEN, (token) =>
      token === ':hover' ? `:is(:hover,[${HOVERED}])` : token,
    );
    // A nested selector cannot be tried alone. One with :not(:hover) matches only as it is.
    const mayApply =
      extended.includes('&') || matchesWithin(menu, extended) || matchesWithin(menu, selectorText);
    if (mayApply && extended !== selectorText) rule.selectorText = extended;
  }
}

/** Makes the site's stylesheets treat these cells, and the cells around them, as hovered. */
export function simulateHover(cells: HTMLElement[], edits: Edits): void {
  for (const cell of cells) {
    for (let li = cell.closest('li'); li; li = li.parentElement?.closest('li') ?? null) {
      edits.set(li, { [HOVERED]: '' });
    }
  }
  const menu = cells[0]?.closest<HTMLElement>('[data-asp-upgraded]');
  if (menu) extendHoverRules(menu);
}
