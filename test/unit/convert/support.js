import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert } from '../../../src/convert/index.js';
import { ROOT } from '../../support/root.js';

export const FIXTURES = join(ROOT, 'test/fixtures/convert');

export function fixture(name) {
  return readFileSync(join(FIXTURES, name), 'utf8').replaceAll('\r\n', '\n');
}

/** The markup of a menu that has an item, so that it earns no note for being empty. */
export function menu(attributes = '', content = '') {
  return `<asp:Menu ID="M" runat="server" ${attributes}>${content}<Items><asp:MenuItem Text="Home" /></Items></asp:Menu>`;
}

export function menuOfItems(items, attributes = '') {
  return `<asp:Menu ID="M" runat="server" ${attributes}><Items>${items}</Items></asp:Menu>`;
}

export function webConfig(systemWeb) {
  return `<configuration><system.web>${systemWeb}</system.web></configuration>`;
}

/** Converts markup that holds one menu. Its `notes` are all of the conversion's. */
export function convertOne(source, options) {
  const { menus, notes, errors } = convert(source, options);
  assert.deepEqual(errors, []);
  assert.equal(menus.length, 1);
  return { ...menus[0], notes };
}

/** Checks that the notes are exactly these: a pattern each for `file:line: message`. */
export function assertNotes({ notes }, ...patterns) {
  const lines = notes.map(({ file, line, message }) => `${file}:${line}: ${message}`);
  assert.equal(lines.length, patterns.length, lines.join('\n'));
  patterns.forEach((pattern, index) => assert.match(lines[index], pattern));
}
