import { html, nothing } from 'lit';
import { format } from '../model/values/format.js';
import type { MenuNode } from '../model/items/node.js';
import type { Outline } from '../model/state/outline.js';
import { resolveUrl } from '../model/values/urls.js';
import { apply } from './attributes.js';
import type { Scene } from './scene.js';

/** Points right. The stylesheet turns it. */
// prettier-ignore
const chevron = html`<svg viewBox="0 0 16 16" aria-hidden="true"><path d="m6 3.5 4.5 4.5L6 12.5"/></svg>`;

/** Every image is decoration: the text beside it, or a title, says what it means. */
export function image({ options }: Outline, url: string | undefined, className?: string): unknown {
  if (!url) return nothing;
  return html`<img alt="" ${apply({ src: resolveUrl(url, options.appRoot), class: className })} />`;
}

export function kindOf(outline: Outline, node: MenuNode): 'static' | 'dynamic' {
  return outline.ownerOf(node) ? 'dynamic' : 'static';
}

export function arrowTitle(outline: Outline, node: MenuNode): string {
  const pattern = outline.options[`${kindOf(outline, node)}PopOutImageTextFormatString`];
  return pattern && format(pattern, node.text);
}

/** The URL of a parent's arrow, true for the built-in one, or false for none. */
export function arrowOf(outline: Outline, node: MenuNode): string | boolean {
  if (!outline.hasPopOut(node)) return false;
  const { options } = outline;
  const kind = kindOf(outline, node);
  const hoverOpens = options.openOn === 'hover' && outline.isMenubar && !outline.isInline;
  return (
    node.fields.popOutImageUrl ||
    options[`${kind}PopOutImageUrl`] ||
    options[`${kind}EnableDefaultPopOutImage`] ||
    // A click on the text acts, which leaves a mouse no other way in.
    (!hoverOpens && outline.acts(node))
  );
}

export function arrow(outline: Outline, node: MenuNode): unknown {
  const source = arrowOf(outline, node);
  if (!source) return nothing;
  // prettier-ignore
  return html`<span class="popout-image" aria-hidden="true" title=${arrowTitle(outline, node) || nothing}>${source === true ? chevron : image(outline, source)}</span>`;
}

/** An end of a tall pop-out. The scrolling controller shows it while there is more that way. */
export function scroller({ outline, layout }: Scene, end: 'Up' | 'Down'): unknown {
  const url = outline.options[`scroll${end}ImageUrl`];
  return layout.scroller(
    {
      class: `scroll-${end.toLowerCase()}`,
      'data-part': 'scroller',
      'aria-hidden': 'true',
      title: outline.options[`scroll${end}Text`],
      hidden: '',
    },
    url ? image(outline, url) : chevron,
  );
}
