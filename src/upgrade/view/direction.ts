import { isRtl } from '../../dom/tree.js';
import type { ServedMenu } from '../read/served-menu.js';

/** Whether the items run from right to left, which can differ from the text's direction if they float. */
export function runsRightToLeft({ bar, items, options, rendering }: ServedMenu): boolean {
  if (options.orientation === 'horizontal') {
    const shown = items.filter(({ cell }) => cell.checkVisibility()).slice(0, 2);
    const [first, second] = shown.map(({ cell }) => cell.getBoundingClientRect());
    if (first && second && second.top < first.bottom - 1) return second.left < first.left;
  }
  // ASP.NET's scripts choose the pop-outs' side by the `dir` attribute, whatever CSS says.
  const isPlacedByScript = rendering === 'table' || bar.matches('.static:not(.root)');
  return isPlacedByScript ? bar.matches(':dir(rtl)') : isRtl(bar);
}
