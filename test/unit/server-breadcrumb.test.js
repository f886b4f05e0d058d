import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { createSSRApp, h } from 'vue';
import { renderToString as renderVue } from 'vue/server-renderer';
import { BREADCRUMB_API } from '../../src/frameworks/element-props.js';
import { menuComponent as reactComponent } from '../../src/frameworks/react/menu.js';
import { menuComponent as vueComponent } from '../../src/frameworks/vue/menu.js';
import { renderBreadcrumbToString, renderToString } from '../../src/server/index.js';

const items = [
  {
    text: 'Home',
    navigateUrl: '~/',
    children: [
      {
        text: 'R&B',
        navigateUrl: '~/rnb',
        children: [{ text: 'Soul', navigateUrl: '~/rnb/soul' }],
      },
    ],
  },
];
const withoutParts = (html) => html.replace(/ data-part="[\w-]+"/g, '');

test("a server's breadcrumb holds the steps to the current page", () => {
  const options = { id: 'trail', appRoot: '/app', currentUrl: '/app/rnb', pathSeparator: '<' };
  assert.equal(
    withoutParts(renderBreadcrumbToString(items, options)),
    '<asp-breadcrumb id="trail" app-root="/app" current-url="/app/rnb" path-separator="&lt;"><ol>' +
      '<li><a href="/app/">Home</a><span aria-hidden="true">&lt;</span></li>' +
      '<li><a aria-current="page">R&amp;B</a></li></ol></asp-breadcrumb>',
  );
});

test('it is empty with no current page, and reports bad input', () => {
  const codes = [];
  const onError = ({ code }) => codes.push(code);
  assert.equal(renderBreadcrumbToString(items), '<asp-breadcrumb></asp-breadcrumb>');
  assert.equal(
    renderBreadcrumbToString('Home', { orientation: 'vertical', onError }),
    '<asp-breadcrumb></asp-breadcrumb>',
  );
  assert.deepEqual(codes, ['invalid-option', 'invalid-item']);
});

test("a server marks the page's section, in a menu and in a breadcrumb", () => {
  for (const render of [renderToString, renderBreadcrumbToString]) {
    const html = render(items, { currentUrl: '/rnb/funk', currentMatch: 'section' });
    assert.match(withoutParts(html), /<a href="\/rnb" aria-current="true">R&amp;B/);
  }
});

test('React and Vue write the same list', async () => {
  const options = { currentUrl: '/rnb/soul', parentLevelsDisplayed: 1, pathSeparator: ' / ' };
  const listIn = (html) => /<ol.*<\/ol>/.exec(html)[0].replace(/ hidden="\w*"/, ' hidden');
  const expected = listIn(renderBreadcrumbToString(items, options));
  const props = { items, ...options };
  const react = renderToStaticMarkup(createElement(reactComponent(BREADCRUMB_API), props));
  const vue = await renderVue(createSSRApp(() => h(vueComponent('Trail', BREADCRUMB_API), props)));
  assert.deepEqual([listIn(react), listIn(vue)], [expected, expected]);
});
