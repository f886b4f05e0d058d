import { create } from '../dom/build.js';
import { selectionAt } from '../dom/focus-memory.js';
import { isElement, isRtl } from '../dom/tree.js';
import type { Point } from '../model/geometry.js';

/** The styles that decide where a textarea's text wraps. */
const TEXT_LAYOUT =
  /^(font|padding|line-|letter-|word-|text-|white-space|overflow-wrap|tab-|direction)/;

function below({ left, bottom }: DOMRect): Point {
  return { x: left, y: bottom };
}

/** The start of the first line of an element that holds nothing. */
function firstLineOf(element: Element): Point {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const { paddingInlineStart, paddingTop, lineHeight, fontSize } = getComputedStyle(element);
  const inset = parseFloat(paddingInlineStart);
  const height = parseFloat(paddingTop) + (parseFloat(lineHeight) || 1.2 * parseFloat(fontSize));
  return { x: isRtl(element) ? right - inset : left + inset, y: Math.min(top + height, bottom) };
}

/** The boxes of the character or the child at an offset in a node. */
function boxesAt(node: Node, offset: number): DOMRect[] {
  const child = node.childNodes[offset];
  if (isElement(child)) return [...child.getClientRects()];
  if (offset < 0 || offset >= (node.nodeValue ?? node.childNodes).length) return [];
  const range = new Range();
  range.setStart(node, offset);
  range.setEnd(node, offset + 1);
  // WebKit adds a box at the end of the line above.
  return [...range.getClientRects()].slice(-1);
}

/** A caret on an empty line has no box, so the line break or whatever else is next to it is measured. */
function caretBeside(node: Node, offset: number): Point | undefined {
  const [next] = boxesAt(node, offset);
  if (next) return below(next);
  const previous = boxesAt(node, offset - 1).at(-1);
  if (previous) return { x: previous.right, y: previous.bottom };
  const parent = isElement(node) ? node : node.parentElement;
  return parent ? firstLineOf(parent) : undefined;
}

function caretInEditor(editor: HTMLElement): Point | undefined {
  const selection = selectionAt(editor);
  const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  if (!range || !editor.contains(range.startContainer)) return undefined;
  const { startContainer: node, startOffset: offset } = range;
  const [box] = range.getClientRects();
  // Firefox puts a caret that follows a newline at the end of the line above.
  const followsNewline = node.nodeValue?.[offset - 1] === '\n';
  return box && !followsNewline ? below(box) : caretBeside(node, offset);
}

/** A textarea does not tell where its caret is, so its text is laid out again in a hidden copy. */
function caretInTextarea(field: HTMLTextAreaElement): Point {
  const styles = getComputedStyle(field);
  const rest = create('span');
  rest.textContent = `${field.value.slice(field.selectionStart)}\u200b`;
  const copy = create('div');
  copy.append(field.value.slice(0, field.selectionStart), rest);
  for (const name of styles) {
    if (TEXT_LAYOUT.test(name)) copy.style.setProperty(name, styles.getPropertyValue(name));
  }
  const frame = { position: 'fixed', visibility: 'hidden', boxSizing: 'border-box' };
  Object.assign(copy.style, frame, { width: `${field.clientWidth}px` });
  field.ownerDocument.body.append(copy);
  const [origin, box] = [copy.getBoundingClientRect(), field.getBoundingClientRect()];
  const [line = origin] = rest.getClientRects();
  copy.remove();
  const x = (styles.direction === 'rtl' ? line.right : line.left) - origin.left;
  return {
    x: box.left + field.clientLeft + x - field.scrollLeft,
    y: box.top + field.clientTop + line.bottom - origin.top - field.scrollTop,
  };
}

function isTextarea(element: Element): element is HTMLTextAreaElement {
  return element.localName === 'textarea';
}

/** The point below the caret of an editor or a textarea, or the nearest one that is not scrolled away. */
export function caretIn(element: HTMLElement): Point | undefined {
  const caret = isTextarea(element)
    ? caretInTextarea(element)
    : element.isContentEditable && caretInEditor(element);
  if (!caret) return undefined;
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return {
    x: Math.max(left, Math.min(caret.x, right)),
    y: Math.max(top, Math.min(caret.y, bottom)),
  };
}
