import { listen, type Stop } from '../dom/events.js';
import { isElement, selfAndAncestors } from '../dom/tree.js';

const POPUP = 'asp-menu-popup';
const ROWS = 'tr,li,[role=row],[role=listitem],[role=option],[role=treeitem]';
const CELLS = 'td,th,[role$=cell]';
const TEXT_INPUTS = 'input:not([type=checkbox],[type=radio])';
const KEY_NAME = /(^|-)(id|key|index|rowindex|posinset|href)$/;
const LINE_NUMBER = /^\d{1,3}\.?$/;

/** The row of a list, a table or a grid that an invoker is in. */
export interface Row {
  element: Element;
  neighbor?: Element;
}

/** A node and the elements within it, in open shadow roots too, less the menus and their buttons. */
function partsOf(node: Element | ShadowRoot): (Element | ShadowRoot)[] {
  if (!isElement(node)) return [node, ...[...node.children].flatMap(partsOf)];
  if (node.matches(`${POPUP},button[aria-haspopup],style`)) return [];
  const inner = node.shadowRoot ? [node.shadowRoot, ...node.children] : [...node.children];
  return [node, ...inner.flatMap(partsOf)];
}

/** A node's own text, without that of its child elements. That of a text field is its value. */
function ownText(node: Node): string {
  if (isElement(node) && node.matches(TEXT_INPUTS) && 'value' in node) return String(node.value);
  const texts = [...node.childNodes].filter(({ nodeName }) => nodeName === '#text');
  return texts.map(({ nodeValue }) => nodeValue).join('');
}

function textsIn(element: Element): string[] {
  return partsOf(element)
    .map((part) => ownText(part).trim())
    .filter((text) => /[\p{L}\p{N}]/u.test(text));
}

/** An adjacent element of the same kind, which has an invoker too, or a pop-up as this one does. */
function neighborOf(element: Element, selector: string): Element | undefined {
  const isAlike = (other: Element | null): other is Element =>
    other?.localName === element.localName &&
    (other.matches(selector) ||
      !!other.querySelector(selector) ||
      !!(other.querySelector(POPUP) && element.querySelector(POPUP)));
  return [element.previousElementSibling, element.nextElementSibling].find(isAlike);
}

/** `selector` matches the invoker and others like it. */
export function rowOf(invoker: Element, selector = invoker.localName): Row | undefined {
  const rows = selfAndAncestors(invoker)
    .filter((element) => !element.matches(CELLS))
    .map((element) => ({ element, neighbor: neighborOf(element, selector) }))
    .filter(({ element, neighbor }) => neighbor ?? element.matches(ROWS));
  const hasText = ({ element }: Row): boolean =>
    !element.matches('button') && textsIn(element).length > 0;
  return rows.find(hasText) ?? rows[0];
}

function isKey({ name, value }: Attr): boolean {
  return KEY_NAME.test(name) || (name.startsWith('data-') && /\d/.test(value));
}

/**
 * Notes which record a row shows, and returns a test of whether it still does. A record is known by
 * its key attributes and by its name, which is the first text that sets the row apart from its
 * neighbor. The texts after that, such as a price or a status, may change.
 */
function noteRecord({ element: row, neighbor }: Row, invoker: Element): () => boolean {
  const ancestors = selfAndAncestors(invoker);
  const keys = ancestors
    .slice(0, ancestors.indexOf(row) + 1)
    .flatMap((element) =>
      [...element.attributes].filter(isKey).map(({ name, value }) => ({ element, name, value })),
    );
  const shared = neighbor ? textsIn(neighbor) : [];
  const nameIndex = textsIn(row).findIndex(
    (text) => !shared.includes(text) && !LINE_NUMBER.test(text),
  );
  const readName = (): string =>
    textsIn(row)
      .slice(0, nameIndex + 1 || undefined)
      .join('\n');
  const knownName = readName();
  return () =>
    keys.every(({ element, name, value }) => element.getAttribute(name) === value) &&
    readName() === knownName;
}

/** False for a change to the pop-up itself, or to the marks of hover, selection and the open menu. */
function changesContent({ target, attributeName }: MutationRecord): boolean {
  const element = isElement(target) ? target : target.parentElement;
  const isMark = /^(class|tabindex|aria-(expanded|selected)|data-asp-)/.test(attributeName ?? '');
  return !isMark && !element?.closest(POPUP);
}

/** Calls `scrolled` whenever the window, or a pane that holds the element, scrolls. */
export function watchScrolling(element: Element, scrolled: () => void): Stop {
  return listen([element.ownerDocument, ...selfAndAncestors(element)], 'scroll', scrolled);
}

/**
 * Calls `reused` when a row may have come to show another record. A virtual list does that to its rows
 * as it scrolls, and so does a list that a framework keys by position.
 */
export function watchReuse(row: Row, invoker: Element, reused: () => void): Stop[] {
  const isSameRecord = noteRecord(row, invoker);
  let hasScrolled = false;
  let hasChanged = false;
  const check = (): void => {
    // Records may look alike, so together with a scroll any change counts.
    if ((hasScrolled && hasChanged) || !isSameRecord()) reused();
  };
  const changes = new MutationObserver((records) => {
    hasChanged ||= records.some(changesContent);
    check();
  });
  for (const root of [row.element, ...partsOf(row.element).filter((part) => !isElement(part))]) {
    changes.observe(root, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
  }
  return [
    () => changes.disconnect(),
    watchScrolling(invoker, () => {
      hasScrolled = true;
      check();
    }),
  ];
}
