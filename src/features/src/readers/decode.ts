import { MenuError } from '../../../model/errors.js';
import { lineAt } from './faults.js';

/** Knows UTF-16 by its byte-order mark, or by the zero byte in its first character. */
export function wideEncoding([first, second]: Uint8Array): string | undefined {
  if (first === 0xff || second === 0) return 'utf-16le';
  if (first === 0xfe || first === 0) return 'utf-16be';
  return undefined;
}

/** The encodings that the file may be in, the most binding first. */
function encodingsOf(bytes: Uint8Array, contentType: string | null): string[] {
  const head = String.fromCharCode(...bytes.subarray(0, 1024));
  const marked = head.startsWith('\xef\xbb\xbf') ? 'utf-8' : wideEncoding(bytes);
  if (marked) return [marked];
  return [
    contentType?.match(/charset\s*=\s*"?([\w-]+)/i)?.[1],
    head.match(/^\s*<\?xml[^>]*encoding\s*=\s*["']\s*([\w-]+)/i)?.[1],
    // .NET's StringWriter declares UTF-16 in text that is then saved as UTF-8.
  ].filter((label): label is string => !!label && !/^(utf-?16|unicode$)/i.test(label));
}

function attempt(bytes: Uint8Array, label: string, fatal = true): string | undefined {
  try {
    return new TextDecoder(label, { fatal }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Gives the file's text, or throws where that would be garbled. */
export function decode(bytes: Uint8Array, contentType: string | null, url: URL): string {
  const [first = 'utf-8', second = first] = encodingsOf(bytes, contentType);
  // A one-byte code page takes any bytes, and would garble a file that was resaved as UTF-8.
  // Its own accented text is in practice never valid UTF-8.
  const isOneByte = /^(windows-125|cp125|iso-?8859|latin|(us-)?ascii)/i.test(first);
  // Servers tend to give every file one charset, so the declaration gets a turn after it.
  for (const label of isOneByte ? ['utf-8', first, second] : [first, second, 'utf-8']) {
    const text = attempt(bytes, label);
    if (text !== undefined) return text;
  }

  const garbled = attempt(bytes, second, false);
  const fault = garbled
    ? `has bytes that are not valid ${second} on line ${lineAt(garbled, garbled.indexOf('\ufffd'))}`
    : `names the unknown encoding "${second}"`;
  throw new MenuError('encoding', `${url} ${fault}. Save it as UTF-8, or declare its encoding.`);
}
