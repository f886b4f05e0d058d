import { MenuError } from '../../model/errors.js';
import type { MenuItemDetail } from '../../model/events.js';
import type { MenuItem } from '../../model/items/item.js';
import { isPlaceholderUrl, isScriptUrl } from '../../model/values/urls.js';
import { globalsOf } from '../globals.js';
import { postBackOf, valuesOf } from './post-back.js';
import type { ServedItem, ServedMenu } from './served-menu.js';

function plainText(node: Node, branch?: Node): string {
  if (node === branch) return '';
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue ?? '';
  if (node.nodeName === 'BR') return ' ';
  if (/^(script|style)$/i.test(node.nodeName)) return '';
  return [...node.childNodes].map((child) => plainText(child, branch)).join('');
}

function textOf({ label, control, branch }: ServedItem): string {
  const text = label.firstElementChild ? plainText(label, branch) : label.textContent;
  return (
    text.replace(/\s+/g, ' ').trim() ||
    (control.ariaLabel ?? control.querySelector('img')?.alt ?? '')
  );
}

/** Copies an item's markup. The copy has no ids, as the server's elements stay on the page. */
function copyOf(label: Element): DocumentFragment {
  const copy = label.ownerDocument.createDocumentFragment();
  copy.append(...label.cloneNode(true).childNodes);
  for (const element of copy.querySelectorAll('[id]')) element.removeAttribute('id');
  return copy;
}

/** Runs the script that a click on the link would, even after a refresh has removed the link. */
function runScriptOf(link: HTMLElement): void {
  const href = link.getAttribute('href') ?? '';
  const postBack = postBackOf(link);
  if (postBack) {
    // An UpdatePanel replaces the function, so it is looked up only now.
    const page = globalsOf(link);
    if (!page.__doPostBack) {
      throw new MenuError('post-back', 'The page has no __doPostBack. Put the menu in its form.');
    }
    page.__doPostBack(postBack.target, postBack.argument);
  } else if (link.onclick?.(new PointerEvent('click')) !== false && isScriptUrl(href)) {
    link.ownerDocument.location.assign(href);
  }
}

/** What a click on the item does: follows a URL, runs a script, or nothing. */
function actionOf({ control, popsOut }: ServedItem): MenuItem {
  const href = control.getAttribute('href');
  const leadsNowhere = href === null || href === '#' || isPlaceholderUrl(href);
  if (leadsNowhere ? control.hasAttribute('onclick') : isScriptUrl(href)) {
    return { selectable: true, onClick: () => runScriptOf(control) };
  }
  if (href === null || (leadsNowhere && popsOut)) return { selectable: false };
  return isPlaceholderUrl(href) ? {} : { navigateUrl: href };
}

function toItem(served: ServedItem): MenuItem {
  const { control, label, icon, toolTip } = served;
  const item: MenuItem = { text: textOf(served), ...actionOf(served) };
  const target = control.getAttribute('target');
  if (target) item.target = target;
  if (toolTip) item.toolTip = toolTip;
  if (control.accessKey) item.accessKey = control.accessKey;
  if (icon) item.imageUrl = icon.getAttribute('src') ?? '';
  if (served.isSelected) item.selected = true;
  if (served.isDisabled && !served.popsOut) item.disabled = true;
  const hasMarkup = label.childElementCount > (icon && label.contains(icon) ? 1 : 0);
  if (hasMarkup && !label.contains(served.branch ?? null)) item.content = () => copyOf(label);
  return item;
}

/** The public items, which `readMenu` and events give, and the one for each served item. */
export function toItems(menu: ServedMenu): {
  items: MenuItem[];
  itemOf: Map<ServedItem, MenuItem>;
} {
  const itemOf = new Map<ServedItem, MenuItem>();

  function convert(served: ServedItem, ancestors: MenuItem[]): MenuItem {
    const item = toItem(served);
    const lineage = [...ancestors, item];
    itemOf.set(served, item);
    const values = item.onClick ? valuesOf(served.control, menu.rendering) : [];
    // A parent that is a plain link reveals its value only in its descendants' postbacks.
    if (values.length === lineage.length) lineage.forEach((step, at) => (step.value = values[at]));
    if (served.children.length)
      item.children = served.children.map((child) => convert(child, lineage));
    return item;
  }

  return { items: menu.items.map((served) => convert(served, [])), itemOf };
}

/** The values from the top level down to the item, or nothing if it is not among these. */
function valuesTo(wanted: MenuItem, items: readonly MenuItem[] = []): string[] | undefined {
  for (const item of items) {
    const rest = item === wanted ? [] : valuesTo(wanted, item.children);
    if (rest) return [item.value ?? item.text ?? '', ...rest];
  }
  return undefined;
}

/** What an event says of one of a menu's items. */
export function itemDetail(items: readonly MenuItem[], item: MenuItem): MenuItemDetail {
  return { item, valuePath: valuesTo(item, items)?.join('/') ?? '' };
}
