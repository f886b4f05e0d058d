import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { HtmlValidate } from 'html-validate';
import { renderToString } from '../../src/server/index.js';

/** The markup inside the top-level list. */
const rows = (items, options) => /<ul>(.*)<\/ul>/.exec(renderToString(items, options))[1];

function renderWithErrors(items, options) {
  const errors = [];
  const html = renderToString(items, { ...options, onError: (error) => errors.push(error) });
  return { html, codes: errors.map(({ code }) => code), message: errors[0]?.message };
}

describe('renderToString', () => {
  it('writes a nested list of links, with no DOM', () => {
    assert.equal(globalThis.document, undefined);
    const items = [{ text: 'Music', children: [{ text: 'Jazz', navigateUrl: '/jazz' }] }];
    assert.equal(
      renderToString(items, { id: 'main', orientation: 'Horizontal' }),
      '<asp-menu id="main" orientation="horizontal"><ul><li><a>Music</a>' +
        '<ul><li><a href="/jazz">Jazz</a></li></ul></li></ul></asp-menu>',
    );
  });

  it('escapes text, attributes and options', () => {
    const text = '"><script>&';
    const html = renderToString([{ text, toolTip: text, value: text }], { label: text, id: text });
    assert.equal(html.split('&quot;&gt;&lt;script&gt;&amp;').length - 1, 5);
    assert.doesNotMatch(html, /<script/);
  });

  it('replaces the characters that XML forbids', () => {
    assert.equal(
      rows([{ text: 'a\0\x1b\ud800\uffff😀' }]),
      `<li><a>a${'\ufffd'.repeat(4)}😀</a></li>`,
    );
  });

  it('resolves ~/ and applies the target and format of the menu', () => {
    const options = { appRoot: '/app', target: 'main', staticItemFormatString: '[{0}]' };
    assert.match(
      rows([{ text: 'A', navigateUrl: '~/a' }], options),
      /<a href="\/app\/a" target="main">\[A\]<\/a>/,
    );
  });

  it('marks the current page', () => {
    const items = ['/a', '/b'].map((navigateUrl) => ({ text: 'x', navigateUrl }));
    for (const currentUrl of ['/B/?q=1', 'https://example.com/b']) {
      assert.deepEqual(rows(items, { currentUrl }).match(/"[^"]*" aria-current/g), [
        '"/b" aria-current',
      ]);
    }
    assert.doesNotMatch(rows(items), /aria-current/);
  });

  it('gives no link to a disabled branch or menu', () => {
    const link = { text: 'A', navigateUrl: '/a' };
    assert.doesNotMatch(rows([{ ...link, disabled: true, children: [link] }]), /href/);
    assert.doesNotMatch(rows([link], { disabled: true }), /href/);
  });

  it('leaves out hidden items, the items of other roles, and payloads', () => {
    const items = [
      { text: 'A', data: 'secret' },
      { text: 'secret', hidden: true },
      { text: 'secret', roles: 'admin' },
    ];
    assert.equal(rows(items, { userRoles: ['staff'] }), '<li><a>A</a></li>');
  });

  it('writes booleans, lists and styles as the element reads them', () => {
    const menuStyles = { levelMenuItem: [null, { fontBold: true }], menu: { width: 90 } };
    const options = { disabled: false, includeStyleBlock: false, userRoles: ['a', 'b'] };
    assert.equal(
      renderToString([], { ...options, menuStyles, resources: String }),
      '<asp-menu include-style-block="false" user-roles="a,b">' +
        '<asp-menu-style name="level-menu-item" level="2" font-bold="true"></asp-menu-style>' +
        '<asp-menu-style name="menu" width="90px"></asp-menu-style></asp-menu>',
    );
  });

  it('writes valid HTML for every kind of item', async () => {
    const items = [
      { text: 'A & B', navigateUrl: '~/a?b&c', target: '_blank', rel: 'help', imageUrl: 'a.png' },
      { text: 'No link', target: '_top', rel: 'help', iconClass: 'icon-x', children: [] },
      { type: 'separator' },
      { text: 'View', type: 'heading' },
      { text: 'More', disabled: true, children: [{ text: 'Bold', type: 'checkbox' }] },
      { text: 'Same window', navigateUrl: '/b', target: '' },
    ];
    const html = renderToString(items, { label: 'Main', dir: 'rtl', currentUrl: '/b' });
    const validator = new HtmlValidate({ extends: ['html-validate:standard'] });
    assert.deepEqual((await validator.validateString(html)).results, []);
    assert.equal((await validator.validateString(html.replace('<li', '<p/><li'))).valid, false);
  });
});

describe('renderToString, given bad input', () => {
  it('drops a script URL and keeps the item', () => {
    const { html, codes } = renderWithErrors([{ text: 'A', navigateUrl: ' JavaScript:go()' }]);
    assert.equal(html, '<asp-menu><ul><li><a>A</a></li></ul></asp-menu>');
    assert.deepEqual(codes, ['script-url']);
  });

  it('writes no attribute for an unknown option or a bad value', () => {
    const { html, codes } = renderWithErrors([], { onclick: 'go()', orientation: 'up' });
    assert.equal(html, '<asp-menu></asp-menu>');
    assert.deepEqual(codes, ['invalid-option', 'invalid-option']);
  });

  it('refuses a cycle, and what is no array', () => {
    const item = { text: 'A', children: [] };
    item.children.push(item);
    assert.deepEqual(renderWithErrors([item]).codes, ['limit']);
    assert.match(renderWithErrors(item).message, /Use an array/);
  });

  it('writes a shortcut as given, since only the browser knows its platform', () => {
    assert.match(rows([{ text: 'Save', shortcut: 'Mod+S' }]), /data-asp-shortcut="Mod\+S"/);
  });

  it('logs the fault when there is no onError', (t) => {
    const log = t.mock.method(console, 'error', () => {});
    renderToString([{ text: 'A', href: '/a' }]);
    assert.match(log.mock.calls[0].arguments[0], /"href".*"navigateUrl"/);
  });
});
