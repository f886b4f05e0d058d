import { MAX_ITEMS, MAX_LEVELS } from '../../model/items/item.js';
import type { Markup } from './server-blocks.js';
import { InputError, type SourceFile, type Position } from './source-file.js';
import { readTag, type Attribute, type Tag } from './tag.js';

/** A run of a file's text. */
export interface TextRange extends Position {
  text: string;
}

/** A server element with all that it holds. `end` is the offset after its end tag. */
export class Control implements Tag {
  readonly #markup: Markup;
  readonly offset: number;
  readonly name: string;
  readonly key: string;
  readonly selfClosing: boolean;
  end: number;
  readonly children: Control[] = [];
  /** The text and code between the children, where Web Forms allows none. */
  readonly strayText: TextRange[] = [];
  /** What a template or a data source's inline XML holds. */
  content?: TextRange;

  constructor(markup: Markup, offset: number) {
    const { name, key, selfClosing, end } = readTag(markup, offset);
    this.#markup = markup;
    this.offset = offset;
    this.name = name;
    this.key = key;
    this.selfClosing = selfClosing;
    this.end = end;
  }

  get file(): SourceFile {
    return this.#markup.file;
  }

  /** Read each time, as the attributes of a whole menu take ten times the memory of its text. */
  get attributes(): Attribute[] {
    return readTag(this.#markup, this.offset).attributes;
  }

  /** Adds the content of a further part of the same collection. */
  append({ children, strayText }: Control): void {
    for (const child of children) this.children.push(child);
    for (const stray of strayText) this.strayText.push(stray);
  }
}

/** Elements whose content is free-form, so that its tags need not pair up. */
const FREE_FORM = /^(\w*template|data|transform)$/;
const VOID_HTML = /^(br|hr|img|input)$/i;

/** In one menu: each item, its ChildItems, and room for the rest. */
const MAX_ELEMENTS = 2.5 * MAX_ITEMS;
/** A level may take two elements, an item and its ChildItems. */
const MAX_NESTING = 2 * MAX_LEVELS + 4;

/** Finds a global or sticky pattern from an offset. */
export function matchFrom(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

function neverClosed(tag: Tag): InputError {
  return new InputError(
    tag,
    `<${tag.name}> is never closed. Add </${tag.name}>, or end the tag with />.`,
  );
}

function readFreeForm({ file, live, masked }: Markup, control: Control): void {
  const endTag = new RegExp(String.raw`</(?:\w+:)?${control.key}\s*>`, 'gi');
  const close = matchFrom(endTag, masked, control.end);
  if (!close) throw neverClosed(control);
  control.content = { file, offset: control.end, text: live.slice(control.end, close.index) };
  control.end = close.index + close[0].length;
}

/** Gives a function that counts one menu's elements, and refuses the first that is past a limit. */
function elementCounter(): (element: Tag) => void {
  let items = 0;
  let elements = 0;
  return (element) => {
    if (element.key === 'menuitem') items++;
    if (items <= MAX_ITEMS && ++elements <= MAX_ELEMENTS) return;
    const limit = items > MAX_ITEMS ? `${MAX_ITEMS} items` : `${MAX_ELEMENTS} elements`;
    throw new InputError(element, `The menu is over the limit of ${limit}. Split it.`);
  };
}

/** Reads the element whose start tag is at `start`, within the elements `ancestors`. */
export function readControl(
  markup: Markup,
  start: number,
  ancestors: Tag[] = [],
  count = elementCounter(),
): Control {
  const { file, live, masked } = markup;
  const control = new Control(markup, start);
  count(control);
  if (control.selfClosing || VOID_HTML.test(control.name)) return control;
  if (control.key.length < 40 && FREE_FORM.test(control.key)) {
    readFreeForm(markup, control);
    return control;
  }
  if (ancestors.length > MAX_NESTING) {
    throw new InputError(
      control,
      `The menu nests deeper than the limit of ${MAX_LEVELS} levels. Look for tags that are not closed.`,
    );
  }

  const lineage = [...ancestors, control];
  for (;;) {
    const next = matchFrom(/<(?:!--|\/([\w:.-]+)\s*>|[a-z])/gi, masked, control.end);
    if (!next) throw neverClosed(control);
    const [token, closedName] = next;
    const between = live.slice(control.end, next.index);
    const text = between.trimStart();
    if (text) control.strayText.push({ file, offset: next.index - text.length, text: text.trim() });

    if (closedName) {
      const isClosed = ({ name }: Tag): boolean => name.toLowerCase() === closedName.toLowerCase();
      control.end = next.index + token.length;
      if (isClosed(control)) return control;
      if (ancestors.some(isClosed) || !ancestors.length) throw neverClosed(control);
      throw new InputError(
        { file, offset: next.index },
        `</${closedName}> has no start tag. Remove it, or close <${control.name}> first.`,
      );
    } else if (token === '<!--') {
      const close = masked.indexOf('-->', next.index + token.length);
      if (close < 0) {
        throw new InputError({ file, offset: next.index }, 'This <!-- is never closed. Add -->.');
      }
      control.end = close + 3;
      const comment = live.slice(next.index, control.end);
      if (/#include/i.test(comment))
        control.strayText.push({ file, offset: next.index, text: comment });
    } else {
      const child = readControl(markup, next.index, lineage, count);
      control.children.push(child);
      control.end = child.end;
    }
  }
}
