import { setAttributes } from '../dom/attributes.js';
import { create, setChildren, setText } from '../dom/build.js';
import type { MenuNode } from '../model/items/node.js';
import type { Row } from '../model/rows/row.js';
import type { Look } from '../model/styles/cascade.js';
import { Face, isPlain } from './face.js';
import { Picture } from './images.js';
import type { Layout, RowFrame, RowParts } from './layout.js';
import {
  asShell,
  cellAttributes,
  controlAttributes,
  dividerAttributes,
  lookOf,
  toggleAttributes,
} from './row-attributes.js';
import type { Scene } from './scene.js';
import type { UserContent } from './user-content.js';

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
  /** The one control in the user's content, in a row that is only a shell around that. */
  standIn?: HTMLElement;
  panel?: UserContent;
  #control?: HTMLElement;
  #toggle?: HTMLElement;
  #divider?: HTMLElement;
  #face?: Face;
  #separators?: [before: Picture, after: Picture];

  constructor(
    public node: MenuNode,
    layout: Layout,
  ) {
    this.frame = layout.newRow();
    if (this.frame.reach) rowsByControl.set(this.frame.reach, this);
  }

  get content(): UserContent | undefined {
    return this.#face?.content;
  }

  draw(scene: Scene): void {
    const row = scene.rows.describe(this.node);
    const look = lookOf(scene, row);
    const isItem = row.kind === 'item';
    this.controls = isItem ? this.#drawControls(scene, row, look) : [];
    const parts: RowParts = {
      controls: isItem ? this.controls : [this.#drawDivider(row)],
      branch: this.branch,
      cellAttributes: cellAttributes(scene, row),
      look,
    };
    if (scene.layout.placesArrows && !row.control.hasToggle) {
      parts.arrow = this.#face?.drawArrow(row);
    }
    if (isItem && (row.separatorBefore ?? row.separatorAfter)) {
      const [before, after] = (this.#separators ??= [new Picture(), new Picture()]);
      const className = row.isAcross ? 'horizontal-separator' : 'separator';
      parts.separatorBefore = before.draw(row.separatorBefore, className);
      parts.separatorAfter = after.draw(row.separatorAfter, className);
    }
    this.frame.draw(scene, row, parts);
  }

  #drawControls(scene: Scene, row: Row, look: Look): HTMLElement[] {
    const { layout } = scene;
    const template = scene.rows.templateOf(this.node);
    const face = isPlain(row, template) ? undefined : (this.#face ??= new Face());
    const parts = face?.draw(row, this.node, template) ?? [];
    const inner = face?.content.controls ?? [];
    const isShell = inner.length > 0 && !row.opens && !row.link && !row.check && !row.disabledMark;
    this.standIn = isShell && inner.length === 1 ? inner[0] : undefined;

    // A button may hold no other control.
    const tag =
      row.control.element === 'button' && !isShell && !layout.hasOnlyLinks ? 'button' : 'a';
    if (this.#control?.localName !== tag) this.#control = this.#newControl(tag, 'item');
    const control = this.#control;
    const usual = controlAttributes(scene, row, look, tag === 'button' || !!face);
    const attributes = layout.amendControl?.(scene, row, usual, look) ?? usual;
    setAttributes(control, isShell ? asShell(attributes, row) : attributes);
    if (!face) {
      setText(control, row.text);
      return [control];
    }

    const arrow = face.drawArrow(row);
    const { hasToggle } = row.control;
    setChildren(control, [...parts, !hasToggle && !layout.placesArrows && arrow]);
    if (!hasToggle) return [control];
    const toggle = (this.#toggle ??= this.#newControl('button', 'toggle'));
    setAttributes(toggle, toggleAttributes(scene, row));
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
