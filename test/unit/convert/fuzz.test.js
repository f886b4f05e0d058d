import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Parser } from 'htmlparser2';
import { convert } from '../../../src/convert/index.js';
import { isSoak } from '../../support/soak.js';
import { convertOne, fixture, menu, menuOfItems } from './support.js';

const RUNS = {
  seed: Number(process.env.FUZZ_SEED ?? 2005),
  numRuns: Number(process.env.FUZZ_RUNS ?? (isSoak ? 1500 : 300)),
};

const SAMPLES = ['quirks.master', 'site/Site.Master', 'site/Reports/Default.aspx'].map(fixture);
const piece = fc.oneof(
  fc.constantFrom(
    ...`< > /> </ " ' = & &# &lt; &quot; <% %> <%-- --%> <%# <%$ <!-- --> \n \r \0 \uFDD0 __proto__ {0}
      <script> </script> </template> <svg> <b> <asp:Menu> </asp:Menu> <Items> <asp:MenuItem> Text="
      javascript: Resources: <StaticItemTemplate>`.split(/ +/),
    ' ',
    ' onclick=go() ',
    '<img src=x onerror=go()>',
  ),
  fc.string({ unit: 'binary', maxLength: 3 }),
);
const soup = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(''));
const damaged = fc
  .tuple(
    fc.constantFrom(...SAMPLES),
    fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(12), piece), { maxLength: 4 }),
  )
  .map(([sample, edits]) =>
    edits.reduce((text, [place, length, insert]) => {
      const at = place % text.length;
      return text.slice(0, at) + insert + text.slice(at + length);
    }, sample),
  );

const asAttribute = (text) =>
  text.replace(/[&"<\r]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Whatever went in, what comes out is one menu that runs nothing, and places that exist. */
function assertSound(source) {
  const { menus, notes, errors } = convert(source);
  assert.ok(!menus.length || !errors.length);
  const lines = typeof source === 'string' ? source.split(/\r\n?|\n/).length : Infinity;
  for (const { line, column } of [...notes, ...errors])
    assert.ok(line >= 1 && line <= lines && column >= 1);
  for (const { html } of menus) {
    const roots = [];
    let depth = 0;
    new Parser({
      onopentag(name, attributes) {
        if (depth++ === 0) roots.push(name);
        assert.notEqual(name, 'script');
        assert.deepEqual(
          Object.keys(attributes).filter((key) => key.startsWith('on')),
          [],
        );
        assert.doesNotMatch(attributes['navigate-url'] ?? '', /^\s*javascript:/i);
      },
      onclosetag: () => depth--,
    }).end(html);
    assert.deepEqual(roots, ['asp-menu']);
  }
}

describe('the converter stays sound', () => {
  it('on damaged pages', () => fc.assert(fc.property(damaged, assertSound), RUNS));

  it('on any bytes before a menu', () => {
    const bytes = fc.uint8Array().map((start) => Buffer.concat([start, Buffer.from(menu())]));
    fc.assert(fc.property(bytes, assertSound), RUNS);
  });

  it('on any HTML in a text, a URL or a template', () => {
    const pages = soup.chain((html) =>
      fc.constantFrom(
        menuOfItems(
          `<asp:MenuItem Text="${asAttribute(html)}" NavigateUrl="${asAttribute(html)}" />`,
        ),
        menu('', `<StaticItemTemplate>${html}</StaticItemTemplate>`),
        `<asp:Menu ID="${asAttribute(html)}" />`,
      ),
    );
    fc.assert(fc.property(pages, assertSound), RUNS);
  });

  it('and gives back any tooltip as it was', () => {
    const tooltips = soup.filter((text) => text !== '' && !text.includes('\0'));
    fc.assert(
      fc.property(tooltips, (toolTip) => {
        const { items } = convertOne(
          menuOfItems(`<asp:MenuItem Text="a" ToolTip="${asAttribute(toolTip)}" />`),
        );
        assert.equal(items[0].toolTip, toolTip);
      }),
      RUNS,
    );
  });
});

const SMALL_FILE = 2 ** 12;
const GROWTH = 64;
/** Between linear, which is 1, and quadratic, which is `GROWTH`. */
const MOST_SLOWDOWN = 8;

/** This process's own processor time, which other programs on the machine do not add to. */
function processorTimeOf(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return user + system;
}

/** Whether one large file costs about as much as small files that add up to its size. */
function growsLinearly(read, fileOf) {
  const [small, large] = [SMALL_FILE, SMALL_FILE * GROWTH].map(fileOf);
  const readSmallFiles = () => Array.from({ length: GROWTH }, () => read(small));
  const slowdown = () => processorTimeOf(() => read(large)) / processorTimeOf(readSmallFiles);
  // A garbage collection can spoil one try. Quadratic work spoils them all.
  return [1, 2, 3].some(() => slowdown() < MOST_SLOWDOWN);
}

const IN_SOAK_RUN = { skip: !isSoak && 'It needs a soak run.' };

describe('the growth check', IN_SOAK_RUN, () => {
  it('catches a search that starts again at each bracket', () => {
    const fileOf = (size) => `<${' '.repeat(127)}`.repeat(size / 128);
    assert.equal(
      growsLinearly((source) => source.search(/<[^>]*>/), fileOf),
      false,
    );
  });
});

// Each shape invites backtracking or a repeated search.
describe("the converter's work grows in step with a file of", IN_SOAK_RUN, () => {
  const text = (value) => menuOfItems(`<asp:MenuItem Text="${value}" />`);
  const template = (content) => menu('', `<StaticItemTemplate>${content}</StaticItemTemplate>`);
  const before = (page) => page + menu();
  const shapes = {
    items: [
      '<asp:MenuItem Text="Overdue loans" NavigateUrl="~/Loans.aspx?late=30" />\n',
      menuOfItems,
    ],
    menus: [`${menu('BackColor="Red"')}\n`, before],
    'menus that share a source': [
      '<asp:Menu DataSourceID="S" />\n',
      (menus) => `${menus}<asp:SiteMapDataSource ID="S" />`,
    ],
    'unknown attributes': [' flavor="vanilla"', menu],
    'unknown elements': ['<Extra />', (content) => menu('', content)],
    'level styles': [
      '<asp:MenuItemStyle Width="1" />',
      (styles) => menu('', `<LevelMenuItemStyles>${styles}</LevelMenuItemStyles>`),
    ],
    'open brackets': ['<', before],
    'open HTML comments': ['<!--', before],
    'open scripts': ['<script>', before],
    'open script tags': ['<script ', before],
    'server comments': ['<%-- a --%>', before],
    'code blocks': ['<%= a.b %>', before],
    'open comments in code': ['/* ', (code) => before(`<% ${code} %>`)],
    'spaces in code': [' ', (spaces) => before(`<% f(${spaces}! %>`)],
    'open elements around a menu': ['<div>', before],
    'open breadcrumbs': ['<asp:SiteMapPath>', (tags) => menu() + tags],
    'one word of code': ['a', (word) => before(`<% ${word} %>`)],
    'one word in a directive': ['a', (word) => before(`<%@ Page ${word} %>`)],
    'open quotes in a directive': [' a="b\'', (pairs) => before(`<%@ Page ${pairs} %>`)],
    'spaces in an expression': [' ', (spaces) => text(`<%$${spaces}Resources${spaces}!%>`)],
    'spaces in an expression before text': [' ', (spaces) => text(`<%${spaces}%>!`)],
    'open expressions': ['<%', (blocks) => text(`${blocks}%>`)],
    'spaces in a script URL': [
      ' ',
      (spaces) => menuOfItems(`<asp:MenuItem Text="a" NavigateUrl="javascript:${spaces}x" />`),
    ],
    'steps in a URL': ['a/../', (url) => menu(`ScrollUpImageUrl="${url}"`)],
    'digits in a width': ['1', (digits) => menu(`Width="${digits}!" Font-Names="${digits}!"`)],
    ampersands: ['&amp', text],
    'nested HTML': ['<b>', text],
    'stray end tags': ['<p></i>', text],
    'fields in a template': ['<%# Eval("Text") %>', template],
    'open code in a template': ['<% ', (blocks) => template(`${blocks}%>`)],
  };

  function convertWhole(source) {
    const { menus, errors } = convert(source, { site: {} });
    assert.deepEqual(errors, []);
    assert.ok(menus.length > 0);
  }

  for (const [name, [unit, wrap]] of Object.entries(shapes)) {
    it(name, () => {
      const fileOf = (size) => wrap(unit.repeat(size / unit.length));
      assert.ok(growsLinearly(convertWhole, fileOf), 'The work grows faster than the file.');
    });
  }
});
