import { Parser } from 'htmlparser2';
import { InputError, type SourceFile, type Position } from './source-file.js';

/** An element of Web.config, a .resx file or a sitemap. Names are in lower case. */
export interface XmlElement extends Position {
  name: string;
  attributes: Partial<Record<string, string>>;
  children: XmlElement[];
  text: string;
}

const MAX_NESTING = 100;

/** Reads a file into a nameless element that holds its root. */
export function readXml(file: SourceFile): XmlElement {
  const create = (
    name: string,
    attributes: XmlElement['attributes'],
    offset: number,
  ): XmlElement => ({ file, offset, name, attributes, children: [], text: '' });
  const document = create('', {}, 0);
  const open = [document];

  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        const element = create(name, attributes, parser.startIndex);
        open.at(-1)?.children.push(element);
        if (open.push(element) > MAX_NESTING) {
          throw new InputError(element, 'The XML nests too deeply. Look for unclosed tags.');
        }
      },
      ontext(text) {
        (open.at(-1) ?? document).text += text;
      },
      onclosetag(name, isImplied) {
        const element = open.pop() ?? document;
        const isEmptyTag =
          parser.startIndex === element.offset && file.text[parser.endIndex - 1] === '/';
        if (isImplied && !isEmptyTag) {
          throw new InputError(element, `<${name}> is never closed. Add </${name}>.`);
        }
      },
    },
    { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true },
  );
  parser.end(file.text);
  if (!document.children.length) throw new InputError(document, 'The file holds no XML element.');
  return document;
}

/** The elements at the end of a path of names. */
export function select(from: readonly XmlElement[], ...names: string[]): XmlElement[] {
  return names.reduce(
    (parents, name) =>
      parents.flatMap(({ children }) => children.filter((child) => child.name === name)),
    [...from],
  );
}

export function descendants({ children }: XmlElement): XmlElement[] {
  return children.flatMap((child) => [child, ...descendants(child)]);
}
