import { BINDING_FIELDS, type MenuBinding } from '../model/items/binding.js';
import { ITEM_FIELDS, type MenuItem } from '../model/items/item.js';
import { LINK_BINDING } from '../model/items/link-binding.js';
import { kebabCase } from '../model/values/names.js';
import { callback, integer, text, type Parser } from '../model/values/parsers.js';
import { STYLE_FIELDS, type MenuStyle } from '../model/styles/styles.js';

/** The fields of one kind of declaration element, by name. */
export type FieldTable = Readonly<Record<string, Parser<unknown>>>;

/** For each menu, what to call when a declaration changes in a way that no attribute shows. */
export const declarationListeners = new WeakMap<Element, () => void>();

/** As in HTML, these two are true whatever their attribute says. */
export function attributeValue(element: Element, name: string): string | null {
  const value = element.getAttribute(name);
  return value !== null && (name === 'disabled' || name === 'hidden') ? '' : value;
}

/** Node has no HTMLElement, and the package must import there all the same. */
const BaseElement = typeof HTMLElement === 'undefined' ? (Object as never) : HTMLElement;

type Accessor = PropertyDescriptor & ThisType<Element>;

/** A list, such as of roles, is joined by commas. */
function attributeText(value: unknown): string {
  return typeof value === 'boolean' ? String(value) : [value].flat().map(text.parse).join();
}

function attributeAccessor(name: string, parser: Parser<unknown>): Accessor {
  const attribute = kebabCase(name);
  return {
    get(): unknown {
      return parser.parse(attributeValue(this, attribute));
    },
    set(value: unknown): void {
      const isOff = /^(disabled|hidden)$/.test(name) && !parser.parse(value);
      if (value === null || value === undefined || isOff) this.removeAttribute(attribute);
      else this.setAttribute(attribute, attributeText(value));
    },
  };
}

function storedAccessor(): Accessor {
  const values = new WeakMap<Element, unknown>();
  return {
    get(): unknown {
      return values.get(this);
    },
    set(value: unknown): void {
      values.set(this, value);
      declarationListeners.get(this.closest('asp-menu,asp-menu-popup,asp-breadcrumb') ?? this)?.();
    },
  };
}

/** An element that only holds values for its menu. Each field is a property and, if text, an attribute. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- It types the accessors.
function declarationElement<Fields>(fields: FieldTable): new () => HTMLElement & Fields {
  class Declaration extends BaseElement {
    constructor() {
      super();
      // Properties that were set before the element was defined hide the accessors.
      for (const [name, value] of Object.entries(this)) {
        if (name in fields && Reflect.deleteProperty(this, name)) Reflect.set(this, name, value);
      }
    }
  }
  for (const [name, parser] of Object.entries(fields)) {
    const accessor = parser.propertyOnly ? storedAccessor() : attributeAccessor(name, parser);
    Object.defineProperty(Declaration.prototype, name, accessor);
  }
  return Declaration as new () => HTMLElement & Fields;
}

/** Every element has `attributes` of its own, and those meant for the link are read from there. */
const ELEMENT_FIELDS = Object.fromEntries(
  Object.entries(ITEM_FIELDS).filter(([name]) => name !== 'attributes'),
);

/** An item, declared in markup. Its children are the `<asp-menu-item>` elements inside it. */
export class AspMenuItem extends declarationElement<
  Omit<MenuItem, 'children' | 'hidden' | 'accessKey' | 'attributes'>
>({
  ...ELEMENT_FIELDS,
  data: callback(),
}) {}

Object.defineProperty(AspMenuItem.prototype, LINK_BINDING, storedAccessor());

/** Inside an item, the content of its pop-out. That shows this very element, so its listeners and bindings work. */
export class AspMenuPanel extends BaseElement {}

/** One of the `menuStyles`, declared in markup. `level` counts from 1. */
export class AspMenuStyle extends declarationElement<MenuStyle & { name?: string; level?: number }>(
  {
    ...STYLE_FIELDS,
    name: text,
    level: integer(1),
  },
) {}

/** One of the `dataBindings`, declared in markup. */
export class AspMenuBinding extends declarationElement<MenuBinding>(BINDING_FIELDS) {}
