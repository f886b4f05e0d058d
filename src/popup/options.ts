import type { Positioning } from '../model/presentations/presentation.js';
import { keyword, text } from '../model/values/parsers.js';

type Side = Positioning['side'];

/** A side of the button, and the end of it to line up with. Without an end, the middle. */
export type Placement = Side | `${Side}-start` | `${Side}-end`;

const PLACEMENTS = (['top', 'right', 'bottom', 'left'] as const).flatMap(
  (side) => [side, `${side}-start`, `${side}-end`] as const,
);

/** What a pop-up has besides the options of every menu. */
export interface PopupOptions {
  /** The buttons that open it: an id, or else a CSS selector, in the same document or shadow root. */
  for: string;
  /** The areas whose context menu it is, named in the same way. Of nested areas, the innermost wins. */
  contextFor: string;
  /** Where it opens at a button or another element, by the names of Floating UI. */
  placement: Placement;
}

export const POPUP_OPTIONS = { for: text, contextFor: text, placement: keyword(...PLACEMENTS) };

export const POPUP_DEFAULTS: PopupOptions = { for: '', contextFor: '', placement: 'bottom-start' };

export function positioningFor(placement: Placement): Positioning {
  const [side, align = 'center'] = placement.split('-') as [Side, Positioning['align']?];
  return { side, align, gap: 4 };
}

/** Clear of the pointer, so that the release of its button lands on no item. */
export const AT_POINT: Positioning = { side: 'bottom', align: 'start', gap: 2, turnsAtEdges: true };
