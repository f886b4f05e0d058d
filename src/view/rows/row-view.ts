import { setAttributes } from '../../dom/attributes.js';
import { create, setChildren, setText } from '../../dom/build.js';
import type { MenuNode } from '../../model/items/node.js';
import type { Row } from '../../model/rows/row.js';
import type { PartStyle } from '../../model/styles/cascade.js';
import { ItemContent, isPlain, type TemplateView } from './item-content.js';
import { OptionalImage } from './images.js';
import type { Layout, RowFrame, RowParts } from '../layout/layout.js';
import {
  asWrapperOfControls,
  cellAttributes,
  controlAttributes,
  dividerAttributes,
  styleOf,
  toggleAttributes,
} from './row-attributes.js';
import type { DrawContext } from '../context.js';

/** Which row each link, button and toggle belongs to. */
export const rowsByControl = new WeakMap<Element, RowView>();

/**
 * The elements of one item. They last as long as the item, open or closed, and serve no other, as
 * other scripts hang listeners and translations on them.
 */
export class RowView {
  readonly frame: RowFrame;
  /** The link or button, and then the toggle if there is one. A divider has none. */
  controls: HTMLElement[] = [];
  /** The element of the row's open branch. */
  branch?: HTMLElement;
  /** The one control in the user's content, in a row that is nothing but that. */
  soleControl?: HTMLElement;
  panel?: TemplateView;
  #control?: HTMLElement;
  #toggle?: HTMLElement;
  #divider?: HTMLElement;
  #content?: ItemContent;
  #separators?: [before: OptionalImage, after: OptionalImage];

  constructor(
    public node: MenuNode,
    layout: Layout,
  ) {
    this.frame = layout.newRow();
    if (this.frame.hitArea) rowsByControl.set(this.frame.hitArea, this);
  }

  get template(): TemplateView | undefined {
    return this.#content?.template;
  }

  /** The views of the item's content and icon. */
  get templates(): TemplateView[] {
    return this.#content ? [this.#content.template ?? [], this.#content.icon ?? []].flat() : [];
  }

  draw(context: DrawContext): void {
    const row = context.rows.describe(this.node);
    const style = styleOf(context, row);
    const isItem = row.kind === 'item';
    this.controls = isItem ? this.#drawControls(context, row, style) : [];
    const parts: RowParts = {
      controls: isItem ? this.controls : [this.#drawDivider(row)],
      branch: this.branch,
      cellAttributes: cellAttributes(context, row),
      style,
    };
    if (parts.controls[0]) this.node.linkBinding?.attach(parts.controls[0]);
    if (context.layout.placesArrows && !row.control.hasToggle) {
      parts.arrow = this.#content?.drawArrow(row);
    }
    if (isItem && (row.separatorBefore ?? row.separatorAfter)) {
      const [before, after] = (this.#separators ??= [new OptionalImage(), new OptionalImage()]);
      const className = row.isAcross ? 'horizontal-separator' : 'separator';
      parts.separatorBefore = before.draw(row.separatorBefore, className);
      parts.separatorAfter = after.draw(row.separatorAfter, className);
    }
    this.frame.draw(context, row, parts);
  }

  #drawControls(context: DrawContext, row: Row, style: PartStyle): HTMLElement[] {
    const { layout } = context;
    const template = context.rows.templateOf(this.node);
    const content = isPlain(row, template ?? this.node.fields.icon)
      ? undefined
      : (this.#content ??= new ItemContent());
    const parts = content?.draw(context, row, this.node, template) ?? [];
    const inner = content?.template?.controls ?? [];
    const wrapsControls =
      inner.length > 0 && !row.opens && !row.link && !row.check && !row.disabledMark;
    this.soleControl = wrapsControls && inner.length === 1 ? inner[0] : undefined;

    // A button may hold no other control.
    const tag =
      row.control.element === 'button' && !wrapsControls && !layout.hasOnlyLinks ? 'button' : 'a';
    if (this.#control?.localName !== tag) this.#control = this.#newControl(tag, 'item');
    const control = this.#control;
    const usual = controlAttributes(context, row, style, tag === 'button' || !!content);
    const attributes = layout.amendControl?.(context, row, usual, style) ?? usual;
    setAttributes(control, wrapsControls ? asWrapperOfControls(attributes, row) : attributes);
    if (!content) {
      setText(control, row.text);
      return [control];
    }

    const arrow = content.drawArrow(row);
    const { hasToggle } = row.control;
    setChildren(control, [...parts, !hasToggle && !layout.placesArrows && arrow]);
    if (!hasToggle) return [control];
    const toggle = (this.#toggle ??= this.#newControl('button', 'toggle'));
    setAttributes(toggle, toggleAttributes(context, row));
    setChildren(toggle, [arrow]);
    return [control, toggle];
  }

  #newControl(tag: 'a' | 'button', part: string): HTMLElement {
    const control = create(tag, { 'data-part': part });
    if (tag === 'button') control.setAttribute('type', 'button');
    rowsByControl.set(control, this);
    return control;
  }

  #drawDivider(row: Row): HTMLElement {
    const divider = (this.#divider ??= create('div'));
    setAttributes(divider, dividerAttributes(row));
    setText(divider, row.kind === 'heading' ? row.text : '');
    return divider;
  }
}
