import { quote } from '../errors.js';
import type { MenuItemDetail } from '../events.js';
import { childrenOf, isShown, type ItemContext } from './scan.js';
import { ITEM_FIELDS, StatusItem, type ItemFields, type MenuItem, type Status } from './item.js';
import { admitAttributes } from './link-attributes.js';
import { linkBindingOf, type LinkBinding } from './link-binding.js';
import { keysOf } from '../values/names.js';
import { parseOrReport, type Parser } from '../values/parsers.js';
import { parseShortcut } from '../keys/shortcut.js';
import { linkUrl } from '../values/urls.js';

const FIELD_NAMES = keysOf(ITEM_FIELDS);

function parseFields(item: MenuItem, { report }: ItemContext): ItemFields {
  const fields: Record<string, unknown> = {};
  // A plain object has few of the fields. An instance of a class may have any, as getters.
  for (const name of item.constructor === Object ? keysOf(item as ItemFields) : FIELD_NAMES) {
    const value = item[name];
    if (value === undefined || !Object.hasOwn(ITEM_FIELDS, name)) continue;
    const parser: Parser<unknown> = ITEM_FIELDS[name];
    fields[name] =
      parser.parse(value) ??
      parseOrReport(parser, value, `The ${name} of ${quote(item.text)}`, 'invalid-item', report);
  }
  return fields;
}

/** An item at its place in the tree. Nodes are made on demand, one set of siblings at a time. */
export class MenuNode {
  readonly fields: ItemFields;
  readonly text: string;
  readonly value: string;
  /** 0 at the top level. The root, which only holds that level, has -1. */
  readonly depth: number;
  /** The indexes that lead to the node, which tell it from every other in its tree. */
  readonly key: string;
  /** True under a disabled ancestor too. */
  readonly disabled: boolean;
  /** The `href`, or an empty string. */
  readonly url: string;
  /** The modifiers and the key of the item's shortcut. */
  readonly shortcut?: string[];
  /** The further attributes that its link may have. */
  readonly attributes?: Record<string, string>;
  /** Set for an item that a framework's component declares. */
  readonly linkBinding?: LinkBinding;
  /** Set on a row that shows in place of lazy children. */
  readonly status?: Status;
  #children?: MenuNode[];
  #hasChildren?: boolean;

  constructor(
    readonly context: ItemContext,
    readonly item: MenuItem,
    readonly parent?: MenuNode,
    /** The index in the user's array, where hidden items count too. */
    readonly index = -1,
  ) {
    const fields = (this.fields = parseFields(item, context));
    this.text = fields.text ?? fields.value ?? '';
    this.value = fields.value ?? this.text;
    this.depth = parent ? parent.depth + 1 : -1;
    this.key = parent?.parent ? `${parent.key}_${index}` : String(index);
    this.disabled = !!(parent?.disabled || fields.disabled);
    this.url = linkUrl(fields.navigateUrl, context.options);
    this.linkBinding = linkBindingOf(item);
    if (item instanceof StatusItem) this.status = item.status;
    if (fields.attributes)
      this.attributes = admitAttributes(fields.attributes, this.text, context.report);
    if (fields.shortcut) this.shortcut = parseShortcut(fields.shortcut, context.report);
  }

  get children(): MenuNode[] {
    const { context } = this;
    return (this.#children ??= childrenOf(this.item, context).flatMap((item, index) =>
      isShown(item, context.options) ? new MenuNode(context, item, this, index) : [],
    ));
  }

  get hasChildren(): boolean {
    const { context } = this;
    return (this.#hasChildren ??= childrenOf(this.item, context).some((item) =>
      isShown(item, context.options),
    ));
  }

  /** The nodes from the top level down to this one. */
  get lineage(): MenuNode[] {
    return this.parent ? [...this.parent.lineage, this] : [];
  }

  get values(): string[] {
    return this.lineage.map((node) => node.value);
  }

  /** How events name this item. */
  get detail(): MenuItemDetail {
    return { item: this.item, valuePath: this.values.join(this.context.options.pathSeparator) };
  }

  /** True for "More" and status rows, which are not the user's items. */
  get isBuiltIn(): boolean {
    return this.index < 0 || !!this.status;
  }

  /** False for separators and headings. */
  get isFocusable(): boolean {
    return this.fields.type !== 'separator' && this.fields.type !== 'heading';
  }

  /** The kind of check mark that the item has, if any. */
  get check(): 'checkbox' | 'radio' | undefined {
    const { type } = this.fields;
    return type === 'checkbox' || type === 'radio' ? type : undefined;
  }

  get isSelectable(): boolean {
    return this.isFocusable && !this.disabled && this.fields.selectable !== false;
  }

  /** False below the last level that the menu shows. */
  get isWithinLevels(): boolean {
    const { staticDisplayLevels, maximumDynamicDisplayLevels } = this.context.options;
    return this.depth < staticDisplayLevels + maximumDynamicDisplayLevels;
  }

  /** The siblings with the same value, this node among them. */
  get sameValueSiblings(): MenuNode[] {
    return this.parent?.children.filter((sibling) => sibling.value === this.value) ?? [];
  }
}
