import { format } from '../../model/values/format.js';
import { listOf } from '../notes.js';
import type { TextRange } from '../read/control.js';
import type { Position } from '../read/source-file.js';
import type { Context } from './context.js';
import { fieldShownBy } from './field-expression.js';
import { safeHtml, type Attributes, type Replacement } from './safe-html.js';
import { readUrl } from './values.js';

/** A field's name between two noncharacters, which pass through the HTML parser untouched. */
const SLOT = /\uFDD0(\w*)\uFDD1/g;
const slotFor = (field = ''): string => `\uFDD0${field}\uFDD1`;

/** The item is already a link, so a link inside its template gives only its content. */
const ELEMENT_FOR = new Map([
  ['asp:label', 'span'],
  ['asp:literal', 'span'],
  ['asp:localize', 'span'],
  ['asp:hyperlink', 'span'],
  ['asp:linkbutton', 'span'],
  ['asp:panel', 'div'],
  ['asp:image', 'img'],
  ['a', 'span'],
]);
const ATTRIBUTE_FOR = new Map([
  ['cssclass', 'class'],
  ['imageurl', 'src'],
  ['alternatetext', 'alt'],
  ['tooltip', 'title'],
  ['style', 'style'],
  ['class', 'class'],
]);

function fill(escaped: string): string {
  return escaped.replace(
    SLOT,
    (_, field: string) => field && `<template data-field="${field}"></template>`,
  );
}

/** The attributes that a template can fill from a field, on the element that has each. */
function canFill(element: string, attribute: string): boolean {
  return attribute === 'title' || (element === 'img' && /^(src|alt)$/.test(attribute));
}

/** An attribute's value as `data-field-*` takes it. Undefined if it holds other code than fields. */
function fieldPattern(value: string): string | undefined {
  if (value.includes(slotFor())) return undefined;
  const pattern = value.trim().replace(/[{}]/g, '$&$&').replace(SLOT, '{$1}');
  return /^\{(\w+)\}$/.exec(pattern)?.[1] ?? pattern;
}

function templateFrom(source: string, position: Position, context: Context): string | undefined {
  const { cures, note } = context;
  const dropped = new Set<string>();

  function replace(name: string, written: Attributes): Replacement {
    const element: Replacement = { name: ELEMENT_FOR.get(name) ?? name, attributes: {} };
    const isReplaced = element.name !== name;
    for (const [key, value] of Object.entries(written)) {
      // An ID would be repeated in every item.
      if (key === 'runat' || key === 'id') continue;
      const attribute = isReplaced ? ATTRIBUTE_FOR.get(key) : key;
      if (isReplaced && key === 'text') {
        const caption = safeHtml(value, { fill });
        element.html = caption.html;
        for (const lost of caption.removed) dropped.add(lost);
      } else if (attribute && !value.includes('\uFDD0')) {
        // The server resolved the URL of a server control, and passed that of plain HTML on.
        const isResolved = attribute === 'src' && (isReplaced || 'runat' in written);
        element.attributes[attribute] = isResolved
          ? readUrl({ ...position, value }, context)
          : value;
      } else {
        const pattern = attribute && canFill(element.name, attribute) && fieldPattern(value);
        if (pattern) element.attributes[`data-field-${attribute}`] = pattern;
        else dropped.add(key.slice(0, 60));
      }
    }
    // A page's rules for `span` must not find one that the server never wrote.
    const isBare = isReplaced && element.name === 'span' && !Object.keys(element.attributes).length;
    if (isBare && name !== 'asp:label') element.isUnwrapped = true;
    if (element.name === 'img') element.attributes = { alt: '', ...element.attributes };
    return element;
  }

  const { html, removed } = safeHtml(source, { replace, fill });
  if (dropped.size || removed.size) {
    note(position, `The template lost ${listOf([...removed, ...dropped])}. ${cures.template}`);
  }
  // A template that lost its only field would show the same thing for every item.
  const lostSomething = removed.size > 0 || source.includes(slotFor());
  // An image from a field is enough only where the template never had more.
  const keptField = lostSomething ? /data-field(-alt)?=/ : /data-field(-alt|-src)?=/;
  const showsNoField = (lostSomething || source.includes('\uFDD0')) && !keptField.test(html);
  return showsNoField ? undefined : html || undefined;
}

/** Converts a StaticItemTemplate or DynamicItemTemplate. Undefined leaves the items their text. */
export function readTemplate(content: TextRange, context: Context): string | undefined {
  const source = content.text.replace(/<%.*?%>/gs, (code, at: number) => {
    const shown = fieldShownBy(code);
    if (!shown) {
      context.note(
        { file: content.file, offset: content.offset + at },
        `The template's code ${code.replace(/\s+/g, ' ').slice(0, 120)} was left out. ${context.cures.template}`,
      );
    }
    return format(shown?.pattern ?? '', slotFor(shown?.field));
  });
  return templateFrom(source, content, context);
}

/** Converts an item format that holds HTML, which the element would show as text. */
export function templateFromFormat(
  pattern: string,
  position: Position,
  context: Context,
): string | undefined {
  return templateFrom(format(pattern, slotFor('text')), position, context);
}
