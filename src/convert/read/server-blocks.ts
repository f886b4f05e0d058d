import { InputError, type SourceFile } from './source-file.js';

/** A `<% %>` block of any kind but a comment, with its delimiters. */
export interface CodeBlock {
  offset: number;
  text: string;
}

/** Two views of a file, in which every character keeps its offset. */
export interface Markup {
  file: SourceFile;
  /** The text with spaces for server comments. */
  live: string;
  /** `live` with percent signs for code, whose quotes and brackets would mislead a tokenizer. */
  masked: string;
  blocks: CodeBlock[];
}

export function maskServerBlocks(file: SourceFile): Markup {
  const { text } = file;
  const live: string[] = [];
  const masked: string[] = [];
  const blocks: CodeBlock[] = [];
  let position = 0;

  for (let offset; (offset = text.indexOf('<%', position)) >= 0;) {
    const isComment = text.startsWith('<%--', offset);
    const [opener, closer] = isComment ? ['<%--', '--%>'] : ['<%', '%>'];
    const close = text.indexOf(closer, offset + opener.length);
    const block = text.slice(offset, close + closer.length);
    // A block that lacks its end would otherwise swallow a menu, up to the next block's end.
    if (close < 0 || (!isComment && block.includes('<%', 2) && /menu/i.test(block))) {
      throw new InputError({ file, offset }, `This ${opener} is never closed. Add ${closer}.`);
    }
    const before = text.slice(position, offset);
    const filler = (isComment ? ' ' : '%').repeat(block.length);
    live.push(before, isComment ? filler : block);
    masked.push(before, filler);
    if (!isComment) blocks.push({ offset, text: block });
    position = offset + block.length;
  }

  const rest = text.slice(position);
  return { file, live: live.join('') + rest, masked: masked.join('') + rest, blocks };
}
