import { styleRootOf } from '../../dom/stylesheets.js';
import { windowOf } from '../../dom/tree.js';
import { barAria } from '../../model/rows/aria.js';
import type { Bar } from '../../model/rows/bar.js';
import type { Edits } from '../edits.js';
import type { UpgradeOptions } from '../options.js';
import { childrenOf, skipLinkOf, type ServedItem, type ServedMenu } from '../read/served-menu.js';
import { scrollersOf } from '../read/table.js';
import css from './upgrade.css?inline';

const TABLE_PARTS = /^(table|tbody|tr|td)$/;
const LIST_PARTS = /^(ul|ol|li)$/;
const FOCUSABLE = 'a[href],button,input,select,textarea,[tabindex="0"]';

/** Removes the roles of the elements between a menu and its items, which ARIA does not allow there. */
function hideStructure(
  parent: Element,
  controls: ReadonlySet<Element>,
  isMenubar: boolean,
  edits: Edits,
): void {
  for (const element of childrenOf(parent)) {
    const { localName } = element;
    // A cell that is its own control also holds its branch.
    if (controls.has(element) && localName !== 'li') continue;
    if (localName === 'img' || localName === 'a') {
      // An arrow, a separator, or the server's link, which a link in the item's text has left empty.
      const isDecorative = localName === 'img' || !element.textContent.trim();
      if (isDecorative && !element.querySelector(`img,${FOCUSABLE}`)) {
        edits.set(element, { 'aria-hidden': 'true', ...(localName === 'a' && { tabindex: -1 }) });
      }
      continue;
    }
    const isPresentational =
      TABLE_PARTS.test(localName) || (isMenubar && LIST_PARTS.test(localName));
    const isFromScript = /^menu/.test(element.getAttribute('role') ?? '');
    if (isFromScript || localName === 'li')
      edits.set(element, { tabindex: false, 'aria-haspopup': false });
    if (isPresentational || isFromScript) edits.set(element, { role: isPresentational && 'none' });
    hideStructure(element, controls, isMenubar, edits);
  }
}

function setBarAttributes({ root, bar }: ServedMenu, description: Bar, edits: Edits): void {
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
export function setStaticAttributes(
  menu: ServedMenu,
  items: ServedItem[],
  bar: Bar,
  edits: Edits,
): void {
  const controls = new Set(items.map(({ control }) => control));
  for (const part of [menu.root, ...menu.outsidePanels])
    hideStructure(part, controls, !!bar.role, edits);
  setBarAttributes(menu, bar, edits);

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

/** Replaces the server's skip link text and scroll texts, where the options give others. */
export function applyTexts(
  root: Element,
  items: ServedItem[],
  options: UpgradeOptions,
  edits: Edits,
): void {
  const { skipLinkText, scrollUpText, scrollDownText } = options;
  const skipLink = skipLinkOf(root);
  if (skipLink && skipLinkText === '') edits.style(skipLink, { display: 'none' });
  else if (skipLink?.firstElementChild && skipLinkText) {
    edits.set(skipLink, { 'aria-label': skipLinkText });
  } else if (skipLink && skipLinkText) {
    const served = skipLink.textContent;
    skipLink.textContent = skipLinkText;
    edits.onUndo(() => (skipLink.textContent = served));
  }
  for (const { branch } of items) {
    const scrollers = branch && scrollersOf(branch);
    if (scrollers && scrollUpText) edits.set(scrollers.up, { title: scrollUpText });
    if (scrollers && scrollDownText) edits.set(scrollers.down, { title: scrollDownText });
  }
}

const sheets = new WeakMap<Document, CSSStyleSheet>();

/** Gives the document or shadow root that holds a menu the rules that all upgraded menus share. */
export function adoptStylesheet(root: HTMLElement): void {
  const page = root.ownerDocument;
  let sheet = sheets.get(page);
  if (!sheet) {
    sheets.set(page, (sheet = new (windowOf(root).CSSStyleSheet)()));
    sheet.replaceSync(css);
  }
  const scope = styleRootOf(root);
  if (!scope.adoptedStyleSheets.includes(sheet)) scope.adoptedStyleSheets.push(sheet);
}
