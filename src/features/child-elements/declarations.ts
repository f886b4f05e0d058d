import type { Declarations } from '../../elements/sources.js';
import { BINDING_FIELDS, type MenuBinding } from '../../model/items/binding.js';
import { quote, type Report } from '../../model/errors.js';
import { fieldMeantBy } from '../../model/items/field-spelling.js';
import { ITEM_FIELDS, MAX_LEVELS, type MenuItem } from '../../model/items/item.js';
import { LINK_BINDING, linkBindingOf } from '../../model/items/link-binding.js';
import type { MenuOptions } from '../../model/options/menu-options.js';
import { kebabCase } from '../../model/values/names.js';
import {
  MENU_STYLE_NAMES,
  STYLE_FIELDS,
  type MenuStyles,
  type StyleNames,
} from '../../model/styles/styles.js';
import { nameMeantBy } from '../../model/values/spelling.js';
import { attributeReader } from './attribute-reader.js';
import { readList } from './plain-list.js';
import { attributesOfItem } from './link-attributes.js';
import { checkChildren } from './markup-faults.js';
import { templateOf, templatesAmong } from './markup-template.js';

const readItemFields = attributeReader(ITEM_FIELDS, 'invalid-item', ['download', 'hreflang']);
const readStyleFields = attributeReader(STYLE_FIELDS, 'invalid-style', ['name', 'level']);
const readBindingFields = attributeReader(BINDING_FIELDS, 'invalid-option');

/** An element keeps one item for life, so that its state follows it when its text changes. */
export const itemsByElement = new WeakMap<Node, Record<string, unknown>>();

/** Frameworks wrap children in elements of their own, so this looks through those. */
function itemsIn(parent: Element, report: Report): MenuItem[] {
  return [...parent.children].flatMap((child) => {
    const { localName } = child;
    if (localName === 'asp-menu-item') return readItem(child, report);
    if (/^asp.?menu.?item$/.test(localName)) {
      report('invalid-item', `There is no element <${localName}>. Use <asp-menu-item>.`);
    }
    return child.matches('.asp-menu-view,asp-menu-panel,template,li') ? [] : itemsIn(child, report);
  });
}

/** The text inside an item, less that of its children. */
function ownText({ childNodes }: Node): string {
  const texts = [...childNodes].map((node) => {
    if (node instanceof Text) return node.data;
    return /^(asp-menu-(item|panel)|template|script|style|svg|[uo]l)$/i.test(node.nodeName)
      ? ''
      : ownText(node);
  });
  return texts.join('');
}

/** Names such as `href`, which other menus use. */
function checkSynonyms(element: Element, item: object, report: Report): void {
  for (const attribute of element.getAttributeNames()) {
    const meant = kebabCase(fieldMeantBy(attribute, item) ?? attribute);
    // A slip in the field's own name has been reported with the others.
    if (nameMeantBy(attribute, [meant])) continue;
    report('invalid-item', `<asp-menu-item> has no attribute "${attribute}". Use "${meant}".`);
  }
}

function readItem(
  element: Element &
    Pick<MenuItem, 'content' | 'icon' | 'panel' | 'onClick' | 'onCheckedChange' | 'data'>,
  report: Report,
): MenuItem {
  const item = itemsByElement.get(element) ?? {};
  itemsByElement.set(element, item);
  for (const field in item) Reflect.deleteProperty(item, field);

  const declared = templatesAmong([...element.childNodes]);
  const content = element.content ?? declared.content;
  const icon = element.icon ?? declared.icon;
  const panel = element.panel ?? declared.panel;
  const attributes = attributesOfItem(element);
  const children = itemsIn(element, report);
  const { data, onClick, onCheckedChange } = element;
  Object.assign(
    item,
    readItemFields(element, report),
    content && { content },
    panel && { panel },
    icon && { icon },
    onClick && { onClick },
    onCheckedChange && { onCheckedChange },
    attributes && { attributes },
    data !== undefined && { data },
    children.length && { children },
  );
  const text = 'text' in item ? '' : ownText(element).replace(/\s+/g, ' ').trim();
  if (text) item.text = text;
  const binding = linkBindingOf(element);
  binding?.amend(item);
  // It is not enumerable, as events hand the item to the app.
  if (binding) Object.defineProperty(item, LINK_BINDING, { value: binding, configurable: true });
  checkSynonyms(element, item, report);
  return item;
}

function readStyle(element: Element, report: Report, names: StyleNames): MenuStyles {
  const written = element.getAttribute('name') ?? '';
  const allNames = [...names.single, ...names.level];
  const name = allNames.find(
    (known) => known.toLowerCase() === written.toLowerCase().replace(/[- ]/g, ''),
  );
  const level = Number(element.getAttribute('level') ?? 1);
  if (!name || !Number.isInteger(level) || level < 1 || level > MAX_LEVELS) {
    report(
      'invalid-style',
      name
        ? `The level of <asp-menu-style> cannot be ${quote(element.getAttribute('level'))}. Count from 1.`
        : `The name of <asp-menu-style> cannot be ${quote(written)}. Use one of ${allNames.map(kebabCase).join(', ')}.`,
    );
    return {};
  }
  const style = readStyleFields(element, report);
  return { [name]: name.startsWith('level') ? Object.assign([], { [level - 1]: style }) : style };
}

function withWhatListHolds(child: Element): Element[] {
  if (child.localName !== 'ul') return [child];
  return [child, ...child.querySelectorAll(':scope>:is(asp-menu-style,asp-menu-binding,template)')];
}

export function readDeclarations(
  menu: Element,
  report: Report,
  styleNames = MENU_STYLE_NAMES,
): Declarations {
  const styles: MenuStyles[] = [];
  const bindings: MenuBinding[] = [];
  const options: Partial<MenuOptions> = {};
  let items = itemsIn(menu, report);
  // A Blazor component writes all its children into the list.
  for (const child of [...menu.children].flatMap(withWhatListHolds)) {
    if (child.matches('asp-menu-style')) styles.push(readStyle(child, report, styleNames));
    else if (child.matches('asp-menu-binding')) bindings.push(readBindingFields(child, report));
    else if (child.matches('ul,ol') && !items.length) items = readList(child, report);
    else if (child instanceof HTMLTemplateElement) {
      const kind = child.dataset.for?.toLowerCase();
      if (kind === 'static' || kind === 'dynamic')
        options[`${kind}ItemTemplate`] = templateOf(child);
      else if (kind)
        report('template', `data-for cannot be ${quote(kind)}. Use static or dynamic.`);
    }
  }
  if (bindings.length) options.dataBindings = bindings;
  const isUnfinished = menu.ownerDocument.readyState === 'loading';
  if (!isUnfinished) checkChildren(menu, report);
  return { items, styles, options, isUnfinished };
}
