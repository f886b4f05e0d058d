import { create } from '../../dom/build.js';
import type { BodyView } from '../../view/branches/body.js';
import type { Layout } from '../../view/layout/layout.js';
import { ArrowImage } from '../../view/rows/images.js';
import { defineFeature } from '../feature.js';
import css from './scroll-images.css?inline';
import { controlScrolling } from './scrolling.js';

function newScroller({ scrollerTag }: Layout, end: 'up' | 'down'): ArrowImage {
  const attributes = { 'data-part': 'scroller', 'aria-hidden': 'true', hidden: '' };
  return new ArrowImage(create(scrollerTag, { class: `scroll-${end}`, ...attributes }));
}

/** Adds an image at each end of a pop-out's rows. */
function withScrollImages(inner: BodyView): BodyView {
  let images: Record<'up' | 'down', ArrowImage> | undefined;
  return {
    ...inner,
    draw(context, submenu, owner, rows) {
      const parts = inner.draw(context, submenu, owner, rows);
      const { layout } = context;
      const { up, down } = submenu.scrollers;
      const isWanted = layout.hasScrollImages || !!(up.imageUrl ?? down.imageUrl);
      const isPlainList = submenu.body.kind === 'rows' && !submenu.isSearchable;
      if (!isWanted || submenu.place === 'inline' || !isPlainList) return parts;

      images ??= { up: newScroller(layout, 'up'), down: newScroller(layout, 'down') };
      const scrollers = {
        up: images.up.draw(up.imageUrl, up.title),
        down: images.down.draw(down.imageUrl, down.title),
      };
      return {
        ...parts,
        scrollers,
        children: [scrollers.up, ...parts.children, scrollers.down],
        attributes: { ...parts.attributes, 'data-scroll': 'images' },
      };
    },
  };
}

export default defineFeature('scroll-images', {
  css,
  wrapBody: withScrollImages,
  controller: controlScrolling,
});
