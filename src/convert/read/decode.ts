import { MAX_FILE_MEGABYTES } from '../../model/items/item.js';
import type { FileContent } from '../types.js';
import { likelyEncodings } from './guess-encoding.js';
import { InputError, SourceFile, type AddNote } from './source-file.js';

/** Web.config may give a code page's number, where TextDecoder wants its name. */
const CODE_PAGES = new Map([
  ['932', 'shift_jis'],
  ['936', 'gbk'],
  ['949', 'euc-kr'],
  ['950', 'big5'],
  ['1200', 'utf-16le'],
  ['65001', 'utf-8'],
]);

/** The standard name of an encoding, or undefined if there is no such encoding. */
export function encodingNamed(label: string): string | undefined {
  const number = /^(?:cp|windows-)?(\d+)$/i.exec(label.trim())?.[1];
  try {
    return new TextDecoder(number ? (CODE_PAGES.get(number) ?? `windows-${number}`) : label)
      .encoding;
  } catch {
    return undefined;
  }
}

/** The encoding that the bytes prove, by a byte order mark or by the zeros of UTF-16. */
function evidentEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return 'utf-32';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return undefined;
}

/** The encoding in an XML declaration. One that reads as ASCII cannot truly be UTF-16. */
export function declaredEncoding(content: FileContent): string | undefined {
  if (typeof content === 'string') return undefined;
  const start = String.fromCharCode(...content.subarray(0, 200));
  const label = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/i.exec(start)?.[1];
  return label && !/^utf-?16/i.test(label) ? encodingNamed(label) : undefined;
}

function decode(bytes: Uint8Array, encoding: string, fatal: boolean): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // Unless it streams, Node 20 reads windows-1252 as Latin-1, which has no € or curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** The legacy encoding that a page names in its `<meta>`, in which it was probably saved too. */
function charsetOf(bytes: Uint8Array): string | undefined {
  const start = decode(bytes.subarray(0, 8192), 'latin1', false);
  const encoding = encodingNamed(/<meta\b[^<>]*charset=["']?([\w-]+)/i.exec(start)?.[1] ?? '');
  // Editors wrote utf-8 and iso-8859-1 there, whatever the file was in.
  return encoding && !/^(utf-|windows-1252)/.test(encoding) ? encoding : undefined;
}

/** Refuses a file of this many bytes if it is past the limit. `name` is what messages call it. */
export function checkSize(name: string, size: number): void {
  if (size <= MAX_FILE_MEGABYTES * 2 ** 20) return;
  throw new InputError(
    { file: new SourceFile(name, name, ''), offset: 0 },
    `The file is over the limit of ${MAX_FILE_MEGABYTES} MB. Copy its menus to a new file.`,
  );
}

/** Decodes by the byte order mark, else by `encoding`, else as UTF-8, else by a guess. */
export function decodeFile(
  { name, path }: { name: string; path: string },
  content: FileContent,
  encoding: string | undefined,
  note: AddNote,
): SourceFile {
  const fileOf = (text: string): SourceFile => new SourceFile(name, path, text);
  checkSize(name, content.length);
  if (typeof content === 'string') return fileOf(content.replace(/^\uFEFF/, ''));

  const known = evidentEncoding(content) ?? encoding;
  if (known === 'utf-32') {
    const message = 'The file is UTF-32, or is not text. Save it as UTF-8.';
    throw new InputError({ file: fileOf(''), offset: 0 }, message);
  }
  try {
    return fileOf(decode(content, known ?? 'utf-8', true));
  } catch {
    const [likeliest, ...others] = likelyEncodings(content);
    const chosen = known ?? charsetOf(content) ?? likeliest;
    const file = fileOf(decode(content, chosen, false));
    const isGuess = !known && chosen !== 'utf-8';
    const candidates = [likeliest, ...others].filter((other) => other !== chosen).slice(0, 3);
    const cure = `name the right encoding, such as --encoding ${candidates.join(' or ')}.`;
    note(
      { file, offset: Math.max(0, file.text.search(isGuess ? /[\u0080-\uFFFF]/ : /\uFFFD/)) },
      isGuess
        ? `The file is not UTF-8, so its encoding was guessed to be ${chosen}. If the text looks wrong, ${cure}`
        : `Some bytes are not valid ${chosen}, and show as \uFFFD. Mend them, or ${cure}`,
    );
    return file;
  }
}
