import { html, nothing } from 'lit';
import type { MenuNode } from '../model/node.js';
import { toCss } from '../model/style-cascade.js';
import { apply, classNames, type Attributes } from './attributes.js';
import { arrow, image, kindOf } from './images.js';
import { hasToggle, isButton } from './item-attributes.js';
import { itemContent } from './item-content.js';
import { roleOf, type Scene } from './scene.js';

function binding(scene: Scene, node: MenuNode): unknown {
  return apply((control) => {
    scene.bind(node, control);
  });
}

function controls(scene: Scene, node: MenuNode, content: unknown): unknown {
  const { outline } = scene;
  const bound = binding(scene, node);
  // prettier-ignore
  const control = isButton(outline, node)
    ? html`<button type="button" data-part="item" data-rich ${bound}>${content}</button>`
    : html`<a data-part="item" ?data-rich=${typeof content !== 'string'} ${bound}>${content}</a>`;
  if (!hasToggle(outline, node)) return control;
  // prettier-ignore
  return html`${control}<button type="button" data-part="toggle" ${bound}>${arrow(outline, node)}</button>`;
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
  const { outline, layout } = scene;
  const { isMenubar, options } = outline;
  const kind = kindOf(outline, node);
  const opens = outline.hasPopOut(node);
  const isSplit = hasToggle(outline, node);
  const spacing = scene.cascade.itemSpacing(roleOf(scene, node));
  const before =
    options[kind === 'static' ? 'staticTopSeparatorImageUrl' : 'dynamicTopSeparatorImageUrl'];
  const after =
    node.fields.separatorImageUrl ||
    options[kind === 'static' ? 'staticBottomSeparatorImageUrl' : 'dynamicBottomSeparatorImageUrl'];

  let content = node.isFocusable ? itemContent(outline, node, !isSplit) : undefined;
  const isBare = kind === 'dynamic' && isMenubar && !opens && !spacing && !before && !after;
  if (isBare && typeof content === 'string') return layout.plainCell(binding(scene, node), content);

  if (node.isFocusable) {
    const className = isHorizontal ? 'horizontal-separator' : 'separator';
    content = layout.frame(controls(scene, node, content));
    if (before || after) {
      content = [image(outline, before, className), content, image(outline, after, className)];
    }
  } else content = divider(scene, node, isHorizontal);

  const axis = isHorizontal ? 'padding-inline' : 'padding-block';
  const start = node === outline.bar[0] ? '0' : spacing;
  return layout.cell(
    {
      role: isMenubar && 'none',
      'data-split': isSplit && '',
      class: classNames(opens && 'has-popup', kind),
      ...(spacing && scene.styled(toCss({ [axis]: `${String(start)} ${spacing}` }))),
    },
    content,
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
