import type { Point } from '../../model/pointer/corridor.js';
import type { Surface } from '../../model/rows/surface.js';
import type { Layout } from '../layout.js';
import type { Scene } from '../scene.js';

/** Puts a pop-out below or beside its item with their edges in line, whatever its border. */
export function edgeToEdge(isRtl: (item: Element) => boolean): Layout['homeOf'] {
  return ({ options }: Scene, { place }: Surface, popOut: HTMLElement, anchor: Element): Point => {
    const item = anchor.getBoundingClientRect();
    const isBelow = place === 'below';
    const along = (isBelow ? 0 : item.width) + options.dynamicHorizontalOffset;
    return {
      x: isRtl(anchor) ? item.width - along - popOut.getBoundingClientRect().width : along,
      y: (isBelow ? item.height : 0) + options.dynamicVerticalOffset,
    };
  };
}
