import { MenuError, quote } from '../../../model/errors.js';
import { MAX_FILE_MEGABYTES } from '../../../model/items/item.js';
import { decode, wideEncoding } from './decode.js';
import { limitError, notMenuData } from './faults.js';
import { parseJson } from './parse-json.js';
import { parseXml } from './parse-xml.js';
import { screener } from './screen.js';

/** A parsed file. Menus share it, so nothing may change it. */
export interface DataFile {
  /** Where the file was found, after redirects. */
  url: URL;
  /** The root element of XML, or the items of JSON. */
  content: Element | unknown[];
}

async function readBody(response: Response, url: URL, fail: () => never): Promise<Uint8Array> {
  const checkSize = (bytes: number): void => {
    if (bytes > MAX_FILE_MEGABYTES * 2 ** 20) throw limitError(url, `${MAX_FILE_MEGABYTES} MB`);
  };
  checkSize(Number(response.headers.get('content-length')));

  const reader = response.body?.getReader();
  const screen = screener(url, response);
  const chunks: Uint8Array[] = [];
  let decoder: TextDecoder | undefined;
  let size = 0;
  for (let chunk; (chunk = (await reader?.read().catch(fail))?.value);) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
    // Screening looks at punctuation only, which every encoding but UTF-16 writes alike.
    decoder ??= new TextDecoder(wideEncoding(chunk));
    screen(decoder.decode(chunk, { stream: true }));
  }

  const bytes = new Uint8Array(size);
  for (const chunk of chunks.reverse()) bytes.set(chunk, (size -= chunk.length));
  return bytes;
}

export async function download(url: URL, signal: AbortSignal, reload: boolean): Promise<DataFile> {
  const fail = (): never => {
    throw new MenuError(
      'network',
      `${url} could not be reached. Check the connection and, for another origin, CORS.`,
    );
  };
  const response = await fetch(url, { signal, cache: reload ? 'reload' : 'default' }).catch(fail);
  if (!response.ok) {
    throw new MenuError(
      'http',
      `${url} answered with HTTP ${response.status}. Check the URL, and that the server sends this type of file to this user.`,
    );
  }

  const bytes = await readBody(response, url, fail);
  const text = decode(bytes, response.headers.get('content-type'), url);
  const parse = /^\s*</.test(text) ? parseXml : /^\s*[[{]/.test(text) && parseJson;
  if (!parse)
    throw notMenuData(url, text.trim() ? `starts with ${quote(text.trim())}` : 'is empty');
  return { url: new URL(response.url || url), content: parse(text, url) };
}
