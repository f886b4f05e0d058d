import type { Bar } from './bar.js';
import type { Row } from './row.js';
import type { Submenu } from './submenu.js';

/** False and undefined leave an attribute out. */
export type Attributes = Record<string, string | number | false | undefined>;

function expansion(row: Row, branchId: string): Attributes {
  return { 'aria-expanded': String(row.isOpen), 'aria-controls': row.isOpen && branchId };
}

/** What an item's control tells assistive technology, in any view. */
export function controlAria(row: Row, branchId: string): Attributes {
  const { control } = row;
  // Each is added only where it applies: most rows of a long list need four.
  const aria: Attributes = { role: control.role, tabindex: row.tabIndex };
  if (row.opens) {
    aria['aria-haspopup'] = control.hasPopup;
    if (!control.hasToggle) Object.assign(aria, expansion(row, branchId));
  } else if (!row.acts) aria['aria-disabled'] = 'true';
  if (control.checkedState) aria[control.checkedState] = String(row.isChecked);
  if (row.current) aria['aria-current'] = row.current;
  if (row.label) aria['aria-label'] = row.label;
  if (row.spokenDescription) aria['aria-description'] = row.spokenDescription;
  // Browsers would count by the markup, in which each row of a Table stands alone.
  if (row.isInMenu) {
    aria['aria-posinset'] = row.position;
    aria['aria-setsize'] = row.setSize;
  }
  if (row.shortcut) aria['aria-keyshortcuts'] = row.shortcut;
  return aria;
}

/** For the element around the control. A list holds its items alone. */
export function cellAria({ cellRole, kind, isInMenu }: Row): Attributes {
  return { role: cellRole, 'aria-hidden': kind !== 'item' && !isInMenu && 'true' };
}

export function toggleAria(row: Row, branchId: string): Attributes {
  return { 'aria-label': row.toggleLabel, tabindex: row.tabIndex, ...expansion(row, branchId) };
}

export function barAria({ role, listRole, name, orientation, disabledMark }: Bar): Attributes {
  if (!role) return { role: listRole };
  return {
    role,
    'aria-label': name,
    'aria-orientation': orientation,
    'aria-disabled': disabledMark && 'true',
  };
}

export function submenuAria({ role, listRole, isBusy }: Submenu, ownerId: string): Attributes {
  return {
    role: role ?? listRole,
    'aria-labelledby': role && ownerId,
    'aria-busy': isBusy && 'true',
  };
}
