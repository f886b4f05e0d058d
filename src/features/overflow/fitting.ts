import type { Fit, Outline } from '../../model/state/outline.js';

/** Where a row lies. `end` grows along the text direction. */
export interface RowExtent {
  top: number;
  bottom: number;
  end: number;
}

/** A bar that was laid out with all its rows, and the "More" item after them. */
export interface BarMeasures {
  rows: RowExtent[];
  /** The width of the "More" item, and of the gap before it. */
  moreWidth: number;
  /** Where the room for rows ends. */
  limit: number;
}

/** How the bar copes, given where its line breaks. */
export function fitFor(trial: Outline, { rows, moreWidth, limit }: BarMeasures, now: Fit): Fit {
  const lineBottom = rows[0]?.bottom ?? 0;
  const firstMisfit = (reserve: number): number =>
    rows.findIndex(
      ({ top, end }) => top >= lineBottom - 1 || end + reserve > limit + (reserve ? 0.01 : 0.5),
    );

  if (firstMisfit(0) < 0) return {};
  if (trial.options.overflow !== 'more') return { collapsed: true, expanded: now.expanded };
  let kept = firstMisfit(moreWidth);
  // A heading goes with its items.
  while (trial.bar[kept - 1]?.fields.type === 'heading') kept--;
  return { kept };
}
