import type { MenuNode } from '../items/node.js';
import { indexAfter } from '../keys/moves.js';
import type { Control } from '../rows/row.js';
import type { FocusPart } from '../state/menu-state.js';
import type { Outline } from '../state/outline.js';
import type { Pattern } from './pattern.js';

interface Stop {
  node: MenuNode;
  part: FocusPart;
}

/** A parent that acts has a second control to open it. */
function hasToggle(outline: Outline, node: MenuNode): boolean {
  return outline.hasPopOut(node) && outline.acts(node);
}

function stopsAt(outline: Outline, node: MenuNode): Stop[] {
  const link = { node, part: 'control' } as const;
  return hasToggle(outline, node) ? [link, { node, part: 'opener' }] : [link];
}

function controlOf(outline: Outline, node: MenuNode): Control {
  const acts = outline.acts(node);
  const opens = outline.hasPopOut(node);
  const inertRole = node.url ? 'link' : 'button';
  return {
    element: (acts ? !node.url : opens) ? 'button' : 'link',
    role: acts || opens ? undefined : inertRole,
    checkedState: node.check && !node.url ? 'aria-pressed' : undefined,
    hasToggle: acts && opens,
  };
}

/** A site's navigation: plain links and buttons, each of them a tab stop. */
export const disclosure: Pattern = {
  roles: { list: 'list' },
  isLandmark: true,
  isComposite: false,
  controlOf,

  isTabStop: () => true,

  /** The arrows go where Tab goes, through links and toggles alike. */
  move(state, node, move) {
    const { outline } = state;
    const part = hasToggle(outline, node) ? state.focusPart : 'control';
    const isOnOpener = part === 'opener' || !hasToggle(outline, node);
    if (move === 'down' && isOnOpener && state.open.includes(node)) {
      state.enter(node);
      return;
    }
    const stops = outline.presentation
      .peersOf(state, node)
      .flatMap((peer) => stopsAt(outline, peer));
    const index = stops.findIndex((stop) => stop.node === node && stop.part === part);
    const next = stops[indexAfter(move, index, stops.length)];
    if (!next) return;
    state.focus(next.node, next);
    outline.presentation.followFocus(state, next.node);
  },

  pressOf: (_outline, node, key) => (key === 'Space' && node.check ? 'check' : 'click'),

  openByKey: (state, node) => state.openTo(node),
};
