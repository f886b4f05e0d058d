import { Parser } from 'htmlparser2';
import { maskServerBlocks } from './server-blocks.js';
import type { Position, SourceFile } from './source-file.js';

/** An HTML element or a server control, as far as a browser's rules can tell where it ends. */
export interface OutlineElement extends Position {
  /** In lower case, with its prefix. */
  name: string;
  /** By name in lower case. Server code in a value shows as a run of percent signs. */
  attributes: Partial<Record<string, string>>;
  parent?: OutlineElement;
  childCount: number;
}

/** Tags that are never closed nest without end, and the parser slows down with their depth. */
const MAX_NESTING = 256;

/** An HTML tag that lacks its `>` before a control, which Web Forms found all the same. */
const TAG_WITH_NO_END = /(<[a-z][^<>]*)\s(?=<\w+:)/gi;

/** The server controls of a file by their offsets, each of which knows the elements around it. */
export function readOutline(file: SourceFile): Map<number, OutlineElement> {
  const controls = new Map<number, OutlineElement>();
  const open: OutlineElement[] = [];
  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        const parent = open.at(-1);
        const element = {
          file,
          offset: parser.startIndex,
          name,
          attributes,
          parent,
          childCount: 0,
        };
        if (parent) parent.childCount++;
        if (name.includes(':') && name !== 'asp:menuitem') controls.set(element.offset, element);
        if (open.push(element) > MAX_NESTING) parser.pause();
      },
      onclosetag: () => open.pop(),
    },
    { recognizeSelfClosing: true },
  );
  parser.write(maskServerBlocks(file).masked.replace(TAG_WITH_NO_END, '$1>'));
  return controls;
}
