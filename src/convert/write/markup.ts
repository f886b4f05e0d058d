import { kebabCase } from '../../model/values/names.js';
import { attributeHtml } from '../controls/safe-html.js';
import type { Target } from '../types.js';
import { blazorComponent } from './blazor.js';
import type { Element } from './elements.js';

const LINE_LENGTH = 100;
const INDENT = '  ';

/** An element in the syntax of its target. */
export interface WrittenElement {
  name: string;
  attributes: string[];
  children: (Element | string)[];
  /** True if it ends in `/>` when it has no children. */
  selfCloses?: boolean;
}

interface Syntax {
  comment(text: string): string;
  /** Keeps HTML from being read as code. */
  escape(html: string): string;
  /** Undefined for an element that stays HTML. */
  component?(element: Element): WrittenElement | undefined;
}

const HTML: Syntax = {
  // Without an angle bracket, nothing in a name can end the comment.
  comment: (text) => `<!-- ${text.replace(/[<>]/g, '').replaceAll('\n', '\n     ')} -->`,
  escape: (html) => html,
};

const RAZOR: Syntax = {
  comment: (text) => `@* ${text.replaceAll('*@', '* @').replaceAll('\n', '\n   ')} *@`,
  // Razor's own escape, @@, is unreliable in the attributes of a Tag Helper.
  escape: (html) => html.replaceAll('@', '&#64;'),
};

const SYNTAXES: Record<Target, Syntax> = {
  html: HTML,
  razor: RAZOR,
  blazor: { ...RAZOR, component: blazorComponent },
};

function htmlElement({ name, attributes, children = [] }: Element, syntax: Syntax): WrittenElement {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) =>
      value === true ? kebabCase(key) : syntax.escape(attributeHtml(kebabCase(key), String(value))),
    );
  return { name, attributes: written, children };
}

function write(node: Element | string, syntax: Syntax, indent: string): string {
  if (typeof node === 'string') return indent + syntax.escape(node);
  const { name, attributes, children, selfCloses } =
    syntax.component?.(node) ?? htmlElement(node, syntax);
  const endTag = `</${name}>`;
  const ending = children.length ? '>' : selfCloses ? ' />' : `>${endTag}`;
  const oneLine = `${indent}<${[name, ...attributes].join(' ')}${ending}`;
  const startTag =
    oneLine.length <= LINE_LENGTH
      ? [oneLine]
      : [
          `${indent}<${name}`,
          ...attributes.map((each) => indent + INDENT + each),
          indent + ending.trim(),
        ];
  const content = children.map((child) => write(child, syntax, indent + INDENT));
  return [...startTag, ...content, ...(children.length ? [indent + endTag] : [])].join('\n');
}

/** Writes an element with indents and short lines, under a comment with a line for each remark. */
export function writeMarkup(element: Element, remarks: string[], target: Target): string {
  const syntax = SYNTAXES[target];
  return `${syntax.comment(remarks.join('\n'))}\n${write(element, syntax, '')}`;
}
