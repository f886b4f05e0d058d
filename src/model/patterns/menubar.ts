import type { Pattern } from './pattern.js';

/** An application's menu: one tab stop, with arrow keys and typeahead inside. */
export const menubar: Pattern = {
  roles: { bar: 'menubar', branch: 'menu', panel: 'dialog', cell: 'none' },
  isLandmark: false,
  isComposite: true,

  controlOf: (outline, node) => ({
    element: 'link',
    role: node.check ? `menuitem${node.check}` : 'menuitem',
    hasPopup: outline.hasPopOut(node) ? (node.fields.panel ? 'dialog' : 'menu') : undefined,
    checkedState: node.check && 'aria-checked',
    hasToggle: false,
  }),

  isTabStop: (state, node) => !state.outline.ownerOf(node) && node === state.tabStop,

  move: (state, node, move) => state.outline.presentation.move(state, node, move),

  pressOf(outline, node, key) {
    if (outline.hasPopOut(node) && (key === 'Space' || !outline.acts(node))) return 'open';
    return key === 'Space' && node.check ? 'check' : 'click';
  },

  openByKey(state, node) {
    if (state.focused) state.enter(node);
    else state.openTo(node);
  },
};
