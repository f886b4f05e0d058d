import type { Bar } from './bar.js';
import type { Row } from './row.js';
import type { Surface } from './surface.js';

/** False and undefined leave an attribute out. */
export type Attributes = Record<string, string | number | false | undefined>;

function expansion(row: Row, branchId: string): Attributes {
  return { 'aria-expanded': String(row.isOpen), 'aria-controls': row.isOpen && branchId };
}

/** What an item's control tells assistive technology, in any view. */
export function controlAria(row: Row, branchId: string): Attributes {
  const { control } = row;
  // Each is added only where it applies: most rows of a long list need two.
  const aria: Attributes = { role: control.role, tabindex: row.tabIndex };
  if (row.opens) {
    aria['aria-haspopup'] = control.hasPopup;
    if (!control.hasToggle) Object.assign(aria, expansion(row, branchId));
  } else if (!row.acts) aria['aria-disabled'] = 'true';
  if (control.checkedState) aria[control.checkedState] = String(row.isChecked);
  if (row.current) aria['aria-current'] = row.current;
  if (row.label) aria['aria-label'] = row.label;
  if (row.description) aria['aria-description'] = row.description;
  if (row.shortcut) aria['aria-keyshortcuts'] = row.shortcut.keys;
  return aria;
}

export function toggleAria(row: Row, branchId: string): Attributes {
  return { 'aria-label': row.toggleLabel, tabindex: row.tabIndex, ...expansion(row, branchId) };
}

export function barAria({ role, name, orientation, disabledMark }: Bar): Attributes {
  if (!role) return {};
  return {
    role,
    'aria-label': name,
    'aria-orientation': orientation,
    'aria-disabled': disabledMark && 'true',
  };
}

export function surfaceAria({ role, isBusy }: Surface, ownerId: string): Attributes {
  return { role, 'aria-labelledby': role && ownerId, 'aria-busy': isBusy && 'true' };
}
