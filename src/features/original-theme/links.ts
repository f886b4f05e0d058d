import { closest } from '../../dom/tree.js';
import type { Attributes } from '../../model/rows/aria.js';
import type { Row } from '../../model/rows/row.js';

/** What handles a click itself, in place of a link around it. */
const ACTIVATABLE = 'a[href],button,label,summary,input:not(:read-write)';

/**
 * Makes an item the plain `a` that it was. With `looksLinked` it matches `a:link` though it has no
 * URL.
 */
export function asLink(row: Row, attributes: Attributes, looksLinked: boolean): Attributes {
  const isPlaceholder = looksLinked && !row.link;
  return {
    ...attributes,
    role: attributes.role ?? (row.control.element === 'button' && 'button'),
    href: isPlaceholder ? '#' : attributes.href,
    'data-no-url': isPlaceholder && '',
    // Only what the original lacked needs the link to be a flex box.
    'data-rich': !!(row.check ?? row.description ?? row.annotations.length) && '',
  };
}

/** Keeps the links that have no URL from leading anywhere, also with a modifier or the wheel. */
export function holdBackPlaceholders(cell: HTMLElement): void {
  for (const type of ['click', 'auxclick']) cell.addEventListener(type, holdBack);
}

function holdBack(event: Event): void {
  const { button } = event as MouseEvent;
  const isContextMenu = button === 2;
  if (!isContextMenu && closest(event.target, ACTIVATABLE)?.hasAttribute('data-no-url')) {
    event.preventDefault();
  }
}
