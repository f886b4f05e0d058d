import { decodeHTMLStrict } from 'entities/decode';
import { QuoteType, Tokenizer } from 'htmlparser2';
import { quote } from '../../model/errors.js';
import type { Markup } from './server-blocks.js';
import { InputError, type Position } from './source-file.js';

export interface Attribute extends Position {
  /** As it was written. */
  name: string;
  /** The name in lower case. */
  key: string;
  value: string;
  /** True when the value holds a `<% %>` block. It is then left undecoded. */
  hasCode: boolean;
}

export interface Tag extends Position {
  /** As it was written, with its prefix. */
  name: string;
  /** The name in lower case, without its prefix. */
  key: string;
  attributes: Attribute[];
  selfClosing: boolean;
  /** The offset after the `>`. */
  end: number;
}

/** In one tag. No real tag comes near it. */
const MAX_ATTRIBUTES = 100_000;
const ATTRIBUTE_NAME = /^\w[\w:.-]*$/;

export function attributeOf(tag: Pick<Tag, 'attributes'>, key: string): Attribute | undefined {
  return tag.attributes.find((attribute) => attribute.key === key);
}

/** A control's ID, or an empty string. */
export function idOf(tag: Tag): string {
  return attributeOf(tag, 'id')?.value.trim() ?? '';
}

function ignore(): void {}

/** Reads the start tag whose `<` is at `start`. */
export function readTag({ file, live, masked }: Markup, start: number): Tag {
  const tag: Tag = {
    file,
    offset: start,
    name: '',
    key: '',
    attributes: [],
    selfClosing: false,
    end: 0,
  };
  const input = masked.slice(start);
  let attribute: Attribute;
  let valueStart: number | undefined;
  let valueEnd = 0;
  /** A quote whose value ends like the start of another attribute, so it may lack its partner. */
  let suspect: Attribute | undefined;

  function refuse(offset: number, message: string): never {
    if (!suspect) throw new InputError({ file, offset: start + offset }, message);
    throw new InputError(
      suspect,
      `The quote that opens the value of ${suspect.name} is never closed. Add one after the value.`,
    );
  }
  const refuseOpenTag = (): never => refuse(0, `The tag <${tag.name} has no end. Add > or />.`);
  const suspectQuote = (at: number): void => {
    suspect = { ...attribute, offset: start + at };
  };

  function endTag(at: number, selfClosing: boolean): void {
    tag.end = start + at + 1;
    tag.selfClosing ||= selfClosing;
    tokenizer.pause();
  }

  function endAttribute(quoteType: QuoteType): void {
    let written = valueStart === undefined ? '' : live.slice(start + valueStart, start + valueEnd);
    if (valueStart !== undefined && quoteType === QuoteType.Unquoted) {
      if (/["']/.test(input.slice(valueStart, valueEnd))) {
        refuse(valueStart, `The value of ${attribute.name} has no opening quote. Add one.`);
      }
      // HTML counts the slash of `runat=server/>` as part of the value. Web Forms does not.
      tag.selfClosing = input.startsWith('/>', valueEnd - 1);
      if (tag.selfClosing) written = written.slice(0, -1);
    } else if (valueStart !== undefined) {
      const looksCut =
        written.trimEnd().endsWith('=') || /[\n\r]\s*<\/?\w+:/.test(written.slice(0, 500));
      if (looksCut && !/^(\s|\/?>)/.test(input.slice(valueEnd + 1, valueEnd + 3))) {
        suspectQuote(valueStart - 1);
      }
    }
    attribute.hasCode = written.includes('<%');
    // Web Forms decodes only the entities that end in a semicolon, so `&copy=1` stays in a URL.
    attribute.value = attribute.hasCode
      ? written
      : decodeHTMLStrict(written.replace(/\r\n?/g, '\n'));
    if (tag.attributes.push(attribute) > MAX_ATTRIBUTES) {
      throw new InputError(
        tag,
        `The tag is over the limit of ${MAX_ATTRIBUTES} attributes. Check that it ends with >.`,
      );
    }
    valueStart = undefined;
  }

  const tokenizer = new Tokenizer(
    { xmlMode: true, decodeEntities: false },
    {
      onopentagname(from, to) {
        tag.name = input.slice(from, to);
        tag.key = tag.name.slice(tag.name.indexOf(':') + 1).toLowerCase();
      },
      onattribname(from, to) {
        const name = input.slice(from, to);
        if (name.startsWith('<')) refuseOpenTag();
        if (!ATTRIBUTE_NAME.test(name)) {
          const written = quote(live.slice(start + from, start + to));
          refuse(from, `${written} is not an attribute. Check the quotes before it.`);
        }
        const key = name.toLowerCase();
        attribute = { file, offset: start + from, name, key, value: '', hasCode: false };
      },
      onattribdata(from, to) {
        valueStart ??= from;
        valueEnd = to;
      },
      onattribend: endAttribute,
      onopentagend: (at) => endTag(at, false),
      onselfclosingtag: (at) => endTag(at, true),
      onattribentity: ignore,
      oncdata: ignore,
      onclosetag: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onprocessinginstruction: ignore,
      ontext: ignore,
      ontextentity: ignore,
    },
  );
  tokenizer.write(input);

  if (tag.end) return tag;
  if (valueStart !== undefined && /["']/.test(input.charAt(valueStart - 1))) {
    suspectQuote(valueStart - 1);
  }
  tag.name ||= input.slice(1, 40);
  return refuseOpenTag();
}
