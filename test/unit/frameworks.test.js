import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { createSSRApp, h } from 'vue';
import { renderToString as renderVue } from 'vue/server-renderer';
import { withoutBase } from '../../src/frameworks/base-path.js';
import { MENU_API } from '../../src/frameworks/element-props.js';
import { Item as ReactItem } from '../../src/frameworks/react/item.js';
import { menuComponent as reactMenu } from '../../src/frameworks/react/menu.js';
import { Item as VueItem } from '../../src/frameworks/vue/item.js';
import { menuComponent as vueMenu } from '../../src/frameworks/vue/menu.js';
import { renderToString } from '../../src/server/index.js';

const listIn = (html) => html.replace(/<!--.*?-->/g, '').match(/<ul>.*<\/ul>/)[0];

const FRAMEWORKS = {
  React: {
    tag: createElement,
    item: (props, ...children) => createElement(ReactItem, props, ...children),
    Link: ({ to, ...props }) => createElement('a', { ...props, href: `/shop${to}` }),
    link: (Link, to, text) => createElement(Link, { to }, text),
    render: (props, ...children) =>
      renderToStaticMarkup(createElement(reactMenu(MENU_API), props, ...children)),
  },
  Vue: {
    tag: h,
    item: (props, ...children) => h(VueItem, props, () => children),
    Link: {
      props: ['to'],
      setup:
        (props, { slots }) =>
        () =>
          h('a', { href: `/shop${props.to}` }, slots.default()),
    },
    link: (Link, to, text) => h(Link, { to }, () => text),
    render: (props, ...children) =>
      renderVue(createSSRApp(() => h(vueMenu('Menu', MENU_API), props, () => children))),
  },
};

for (const [name, { tag, item, Link, link, render }] of Object.entries(FRAMEWORKS)) {
  describe(`${name} on a server`, () => {
    it('writes the list of renderToString, from items or from children', async () => {
      const options = { currentUrl: '/app/jazz', appRoot: '/app' };
      const jazz = { text: 'Jazz', navigateUrl: '~/jazz', description: 'Live', badge: 3 };
      const items = [
        { text: 'Music', columns: 2, cssClass: 'wide', children: [jazz] },
        { text: 'Film', disabled: true, align: 'end', iconClass: 'reel' },
      ];
      const declare = ({ children = [], ...fields }) => item(fields, ...children.map(declare));
      const expected = listIn(renderToString(items, options));
      assert.equal(listIn(await render({ ...options, items })), expected);
      assert.equal(listIn(await render(options, ...items.map(declare))), expected);
    });

    it("writes an item's props on its link", async () => {
      const props = { className: 'wide', style: { color: 'red' }, 'aria-label': 'Manual' };
      const more = { navigateUrl: '/docs', attributes: { 'data-step': 1 }, disabled: 0 };
      const html = await render({}, item({ ...props, ...more }, 'Docs'));
      const [start] = html.match(/<a .*?>(?=Docs)/);
      const wanted = ['class="wide"', 'color:red', 'aria-label="Manual"', 'data-step="1"', 'href='];
      for (const part of wanted) assert.ok(start.includes(part), `${start} lacks ${part}`);
    });

    it("writes a link child as the item's link, and marks it under a base path", async () => {
      const options = { currentUrl: '~/docs', appRoot: '/shop' };
      const plain = item({ className: 'wide' }, tag('a', { href: '/help' }, 'Help'));
      const html = await render(options, item(null, link(Link, '/docs', 'Docs')), plain);
      const [docs, help, ...others] = html.match(/<a\b.*?>/g);
      assert.match(docs, /^(?=.*href="\/shop\/docs")(?=.*aria-current="page")/);
      assert.match(help, /^(?=.*href="\/help")(?=.*class="wide")/);
      assert.deepEqual(others, []);
    });

    it('writes no URL for the link child of a disabled item', async () => {
      const html = listIn(await render({}, item({ disabled: true }, link(Link, '/docs', 'Docs'))));
      assert.match(html, />Docs<\/a>/);
      assert.doesNotMatch(html, /href/);
    });

    it('writes icons, and marks a label that starts with an element', async () => {
      const star = () => tag('svg');
      const labels = [item(null, star(), ' B'), item(null, 'C ', star())];
      const html = listIn(await render({}, item({ text: 'A', icon: star }), ...labels));
      assert.match(html, /data-part="icon" aria-hidden="true"><svg><\/svg><\/span>A/);
      assert.deepEqual(html.match(/data-asp-leading.*?<\/span>/g).length, 1);
    });
  });
}

it('a React item outside any menu is not kept after its render', async () => {
  const { setFlagsFromString } = await import('node:v8');
  const { runInNewContext } = await import('node:vm');
  setFlagsFromString('--expose-gc');
  const render = (data) => {
    renderToStaticMarkup(createElement(ReactItem, { text: 'Stray', data }));
    return new WeakRef(data);
  };
  const [first] = [render({}), render({})];
  await new Promise(setImmediate);
  runInNewContext('gc')();
  assert.equal(first.deref(), undefined);
});

it('withoutBase takes off only a whole base path', () => {
  for (const [url, base, expected] of [
    ['/shop/pricing?a#b', '/shop', '/pricing?a#b'],
    ['/shop/shop', '/shop/', '/shop'],
    ['/shop?a', '/shop', '/?a'],
    ['/shop//other.example', '/shop', '/other.example'],
    ['/shopping', '/shop', '/shopping'],
    ['/pricing', '/', '/pricing'],
    ['/pricing', '', '/pricing'],
  ]) {
    assert.equal(withoutBase(url, base), expected);
  }
});
