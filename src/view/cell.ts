import { html, nothing } from 'lit';
import type { MenuNode } from '../model/items/node.js';
import { toCss } from '../model/styles/style-cascade.js';
import { apply, classNames, type Attributes } from './attributes.js';
import { arrow, image, kindOf } from './images.js';
import { hasToggle, isButton } from './item-attributes.js';
import { roleOf, type Scene } from './scene.js';

function controls(scene: Scene, node: MenuNode, content: unknown): unknown {
  const { outline } = scene;
  const bound = apply((control) => scene.bind(node, control));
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

function separatorsOf({ outline }: Scene, node: MenuNode): { before: string; after: string } {
  const { options } = outline;
  const own = node.fields.separatorImageUrl;
  return outline.ownerOf(node)
    ? {
        before: options.dynamicTopSeparatorImageUrl,
        after: own || options.dynamicBottomSeparatorImageUrl,
      }
    : {
        before: options.staticTopSeparatorImageUrl,
        after: own || options.staticBottomSeparatorImageUrl,
      };
}

function spacingOf(scene: Scene, node: MenuNode): string | undefined {
  return scene.cascade.itemSpacing(roleOf(scene, node));
}

/** True when the row's cell holds nothing but the link of a menu item. */
export function isBare(scene: Scene, node: MenuNode): boolean {
  const { before, after } = separatorsOf(scene, node);
  const { outline } = scene;
  return (
    outline.isMenubar && !outline.hasPopOut(node) && !before && !after && !spacingOf(scene, node)
  );
}

export function cell(scene: Scene, node: MenuNode, face: unknown, isHorizontal: boolean): unknown {
  const { outline, layout } = scene;
  const { before, after } = separatorsOf(scene, node);
  const spacing = spacingOf(scene, node);

  let content: unknown;
  if (node.isFocusable) {
    const className = isHorizontal ? 'horizontal-separator' : 'separator';
    content = layout.frame(controls(scene, node, face));
    if (before || after) {
      content = [image(outline, before, className), content, image(outline, after, className)];
    }
  } else content = divider(scene, node, isHorizontal);

  const axis = isHorizontal ? 'padding-inline' : 'padding-block';
  const start = node === outline.bar[0] ? '0' : spacing;
  const attributes: Attributes = {
    role: outline.isMenubar && 'none',
    'data-split': hasToggle(outline, node) && '',
    class: classNames(outline.hasPopOut(node) && 'has-popup', kindOf(outline, node)),
    ...(spacing && scene.styled(toCss({ [axis]: `${String(start)} ${spacing}` }))),
  };
  return layout.cell(attributes, content, isHorizontal);
}
