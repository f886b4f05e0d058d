import { html, nothing } from 'lit';
import type { MenuNode } from '../model/node.js';
import { toCss } from '../model/style-cascade.js';
import { apply, classNames, type Attributes } from './attributes.js';
import { arrow, image, kindOf } from './images.js';
import { hasToggle, isButton } from './item-attributes.js';
import { itemContent } from './item-content.js';
import { roleOf, type Scene } from './scene.js';

function controls(scene: Scene, node: MenuNode): unknown {
  const { outline } = scene;
  const isSplit = hasToggle(outline, node);
  const content = itemContent(outline, node, !isSplit);
  const bound = apply((control) => scene.bind(node, control));
  const rich = typeof content !== 'string';
  // prettier-ignore
  const control = isButton(outline, node)
    ? html`<button type="button" data-rich ${bound}>${content}</button>`
    : rich ? html`<a data-rich ${bound}>${content}</a>` : html`<a ${bound}>${content}</a>`;
  if (!isSplit) return control;
  const toggle = apply((button) => scene.bind(node, button));
  // prettier-ignore
  return html`${control}<button type="button" data-part="toggle" ${toggle}>${arrow(outline, node)}</button>`;
}

function item(scene: Scene, node: MenuNode, isHorizontal: boolean): unknown {
  const { outline } = scene;
  const kind = kindOf(outline, node);
  const before = outline.options[`${kind}TopSeparatorImageUrl`];
  const after = node.fields.separatorImageUrl || outline.options[`${kind}BottomSeparatorImageUrl`];
  const framed = scene.layout.frame(controls(scene, node));
  const className = isHorizontal ? 'horizontal-separator' : 'separator';
  if (!before && !after) return framed;
  return [image(outline, before, className), framed, image(outline, after, className)];
}

function divider({ outline }: Scene, node: MenuNode, isHorizontal: boolean): unknown {
  const isSeparator = node.fields.type === 'separator';
  const attributes: Attributes = {
    'data-part': node.fields.type,
    class: node.fields.cssClass,
    role: isSeparator && 'separator',
    'aria-orientation': isSeparator && isHorizontal && 'vertical',
    // The group has the heading's text as its name.
    'aria-hidden': !isSeparator && outline.isMenubar && 'true',
  };
  return html`<div ${apply(attributes)}>${isSeparator ? nothing : node.text}</div>`;
}

function cell(scene: Scene, node: MenuNode, isHorizontal: boolean): unknown {
  const { outline } = scene;
  const spacing = scene.cascade.itemSpacing(roleOf(scene, node));
  const axis = isHorizontal ? 'padding-inline' : 'padding-block';
  const start = node === outline.bar[0] ? '0' : spacing;
  return scene.layout.cell(
    {
      role: outline.isMenubar && 'none',
      'data-part': 'cell',
      'data-split': hasToggle(outline, node) && '',
      class: classNames(outline.hasPopOut(node) && 'has-popup', kindOf(outline, node)),
      ...(spacing && scene.styled(toCss({ [axis]: `${String(start)} ${spacing}` }))),
    },
    (node.isFocusable ? item : divider)(scene, node, isHorizontal),
  );
}

/** The rows of the bar or of a pop-out. A heading names the rows up to the next divider. */
export function rows(scene: Scene, owner?: MenuNode): unknown {
  const { outline, layout } = scene;
  const isHorizontal = outline.isHorizontal && !owner;
  const sections: { first: MenuNode; cells: unknown[] }[] = [];
  for (const node of outline.rowsOf(owner)) {
    if (!sections.length || !node.isFocusable) sections.push({ first: node, cells: [] });
    sections.at(-1)?.cells.push(cell(scene, node, isHorizontal));
  }
  return sections.map(({ first, cells }) => {
    const group: Attributes = {
      role: outline.isMenubar && 'group',
      'data-part': 'wrapper',
      'aria-label': first.text,
    };
    const isGroup = first.fields.type === 'heading';
    return layout.section(cells, isHorizontal, isGroup ? group : undefined);
  });
}
