import type { PageOptions } from '../../model/options/menu-options.js';
import { resolveUrl } from '../../model/values/urls.js';

/** A triangle. An image would be refused under a strict Content Security Policy. */
const BUILT_IN =
  'conic-gradient(from calc(135deg + 90deg * var(--asp-menu-direction)) at var(--asp-menu-end),' +
  '#000 90deg,#0000 0)';

/** The background image of a List's parents, or an empty string if they have none. */
function arrowImage(options: PageOptions, kind: 'static' | 'dynamic'): string {
  const url = resolveUrl(options[`${kind}PopOutImageUrl`], options.appRoot);
  if (!url) return options[`${kind}EnableDefaultPopOutImage`] ? BUILT_IN : '';
  return `url("${url.replace(/["\\\n\r\f]/g, (character) => encodeURIComponent(character))}")`;
}

/** The class that gives a parent its arrow. */
export function arrowClass(options: PageOptions, isDynamic: boolean): string | undefined {
  const image = arrowImage(options, isDynamic ? 'dynamic' : 'static');
  if (!image) return undefined;
  return image === arrowImage(options, 'static') ? 'popout' : 'popout-dynamic';
}

/** The declarations that draw the arrow of the static parents, or the dynamic ones' own. */
export function arrowCss(options: PageOptions, kind: 'static' | 'dynamic'): string {
  const image = arrowImage(options, kind);
  const place =
    image === BUILT_IN
      ? 'background-position:var(--asp-menu-end) var(--_arrow-inset) center;background-size:4px 8px;'
      : 'background-position:var(--asp-menu-end) center;';
  // The dynamic arrow was the shorthand, and so cleared a color.
  const property = kind === 'static' ? 'background-image' : 'background';
  return image && `${property}:${image};background-repeat:no-repeat;${place}`;
}
