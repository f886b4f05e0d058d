import { ITEM_FIELDS } from '../../model/items/item.js';
import { formatString } from '../../model/values/format.js';
import { byLowerCase, keysOf } from '../../model/values/names.js';
import { text } from '../../model/values/parsers.js';

const FIELDS = byLowerCase(keysOf(ITEM_FIELDS).filter((field) => ITEM_FIELDS[field] === text));

/** No way to name a field comes near this. */
const MAX_LENGTH = 500;

/** The ways to say "this field of the item" in C# and Visual Basic, without their spaces. */
const EVAL =
  /^(?:Eval\(|Bind\(|DataBinder\.Eval\(Container\.DataItem,|DataBinder\.Eval\(Container,(?="DataItem\.))"(?:DataItem\.)?(\w+)"(?:,"([^"]*)")?\)$/i;
const MEMBER =
  /^(?:\(\([\w.]*MenuItem\)Container\.DataItem\)|\(Container\.DataItemas[\w.]*MenuItem\)|(?:CType|DirectCast)\(Container\.DataItem,[\w.]*MenuItem\)|Container\.DataItem)\.(\w+)$/i;

/** Code around a value that does only what a template does anyway. */
const WRAPPERS = [
  /^(.*)\.ToString(?:\(\))?$/i,
  /^\(string\)(.*)$/i,
  /^(.*)asstring$/i,
  /^(?:\w+\.)*(?:Resolve(?:Client)?Url|Html(?:Attribute)?Encode|CStr|Convert\.ToString)\((.*)\)$/i,
];

function unwrapped(code: string): string {
  const inner = WRAPPERS.map((wrapper) => wrapper.exec(code)?.[1]).find(Boolean);
  return inner ? unwrapped(inner) : code;
}

/** The field that a `<%# %>` block shows and its .NET format, if that is all that the block does. */
export function fieldShownBy(block: string): { field: string; pattern: string } | undefined {
  const compact = block.replace(/("[^"]*")|\s+/g, '$1');
  const code = compact.length <= MAX_LENGTH && /^<%#:?(.*)%>$/.exec(compact)?.[1];
  if (!code) return undefined;
  const value = unwrapped(code);
  const [, name = '', pattern = ''] = EVAL.exec(value) ?? MEMBER.exec(value) ?? [];
  const field = FIELDS.get(name.toLowerCase());
  return field && formatString.parse(pattern) !== undefined ? { field, pattern } : undefined;
}
