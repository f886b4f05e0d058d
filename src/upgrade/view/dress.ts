import { barAria } from '../../model/rows/aria.js';
import type { Bar } from '../../model/rows/bar.js';
import type { Edits } from '../edits.js';
import type { ServedItem, ServedMenu } from '../read/served-menu.js';
import { skipLinkOf } from '../read/skip-link.js';
import { scrollersOf } from './scrollers.js';

const TABLE_PARTS = /^(table|tbody|tr|td)$/;
const LIST_PARTS = /^(ul|li)$/;
const FOCUSABLE = 'a[href],button,input,select,textarea,[tabindex="0"]';

/** Takes the meaning from the elements between a menu and its items. Only the items' links keep theirs. */
function dressStructure(
  parent: Element,
  controls: ReadonlySet<Element>,
  isMenubar: boolean,
  edits: Edits,
): void {
  for (let element = parent.firstElementChild; element; element = element.nextElementSibling) {
    const { localName } = element;
    if (controls.has(element)) continue;
    if (localName === 'img' || localName === 'a') {
      // An arrow, a separator, or the empty link before one that an item's text holds.
      const isIdle = localName === 'img' || !element.textContent.trim();
      if (isIdle && !element.querySelector(`img,${FOCUSABLE}`)) {
        edits.set(element, { 'aria-hidden': 'true', ...(localName === 'a' && { tabindex: -1 }) });
      }
      continue;
    }
    const isSilenced = TABLE_PARTS.test(localName) || (isMenubar && LIST_PARTS.test(localName));
    const isFromScript = /^menu/.test(element.getAttribute('role') ?? '');
    if (isFromScript || localName === 'li')
      edits.set(element, { tabindex: false, 'aria-haspopup': false });
    if (isSilenced || isFromScript) edits.set(element, { role: isSilenced && 'none' });
    dressStructure(element, controls, isMenubar, edits);
  }
}

function dressBar({ root, bar }: ServedMenu, description: Bar, edits: Edits): void {
  const isTable = root === bar;
  // Mono's script makes the root a menu too, and a Table's root can be a tab stop.
  const isSitesRole = !!root.role && !/^menu/.test(root.role);
  if (!isSitesRole) edits.set(root, { role: isTable && 'none' });
  edits.set(root, { tabindex: false, 'data-asp-upgraded': '' });
  if (description.isLandmark && (!isSitesRole || isTable)) {
    edits.set(root, { role: 'navigation', 'aria-label': description.name });
  }
  // One table cannot be both the landmark and the bar.
  const holder = (isTable && description.isLandmark && root.querySelector('tbody')) || bar;
  edits.set(holder, { tabindex: false, 'data-part': 'bar', ...barAria(description) });
}

/** Sets the attributes that stay the same for as long as the menu is upgraded. */
export function dress(menu: ServedMenu, items: ServedItem[], bar: Bar, edits: Edits): void {
  const controls = new Set(items.map(({ control }) => control));
  for (const part of [menu.root, ...menu.outliers])
    dressStructure(part, controls, !!bar.role, edits);
  dressBar(menu, bar, edits);

  for (const { control, branch, children } of items) {
    // The cell around a Table's further static level holds that level's panels too.
    const level = menu.rendering === 'table' && !branch && children[0]?.cell.closest('table');
    if (bar.listRole && level && level.parentElement) {
      edits.set(level, { role: bar.listRole });
      edits.set(level.parentElement, { role: 'listitem' });
    }
    edits.set(control, { 'data-part': 'item' });
    for (const scroller of Object.values((branch && scrollersOf(branch)) ?? {})) {
      edits.set(scroller, { 'data-part': 'scroller', 'aria-hidden': 'true' });
    }
  }
  const skipLink = skipLinkOf(menu.root);
  if (skipLink?.style.left) edits.set(skipLink, { 'data-asp-skip-link': '' });
}
