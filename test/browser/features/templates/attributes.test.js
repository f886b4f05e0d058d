import { expect, inBothModes } from '../../../support/browser.js';

inBothModes('a template that fills attributes', (mount) => {
  async function mountWith(content, item, options) {
    const template = `<template data-for="static">${content}<b data-field="text"></b></template>`;
    const markup = `<asp-menu>${template}</asp-menu>`;
    return mount({ markup, items: [{ text: 'Inbox', ...item }], ...options });
  }
  const imageOf = (menu) => menu.item('Inbox').querySelector('img');

  it('takes src, alt and title from fields', async () => {
    const menu = await mountWith(
      '<img data-field-src="imageUrl" data-field-alt="value" data-field-title="toolTip">',
      { imageUrl: '~/images\\dot.svg', value: '"Tray" <b>', toolTip: 'New mail' },
      { appRoot: '/test/browser/fixtures' },
    );
    expect(['src', 'alt', 'title'].map((name) => imageOf(menu).getAttribute(name))).to.eql([
      '/test/browser/fixtures/images/dot.svg',
      '"Tray" <b>',
      'New mail',
    ]);
  });

  it("starts a fixed image's ~/ at the application root, and requests no other URL", async () => {
    const appRoot = '/test/browser/fixtures';
    const image = imageOf(await mountWith('<img alt="" src="~/images/dot.svg">', {}, { appRoot }));
    await image.decode();
    expect(image.getAttribute('src')).to.equal(`${appRoot}/images/dot.svg`);
    const requested = performance.getEntriesByType('resource').map(({ name }) => name);
    expect(requested.filter((url) => url.includes('~'))).to.eql([]);
  });

  it('puts fields into a text', async () => {
    const menu = await mountWith('<img alt="" data-field-title="{{{count}}} in {text}">', {
      data: { count: 3 },
    });
    expect(imageOf(menu).title).to.equal('{3} in Inbox');
  });

  for (const value of ['', ' java\nscript:go()', 'data:text/html,a']) {
    it(`gives no src for ${JSON.stringify(value)}`, async () => {
      const menu = await mountWith('<img alt="" data-field-src="value">', { value });
      expect(imageOf(menu).hasAttribute('src')).to.equal(false);
    });
  }

  it('refuses to fill the src of a frame, and says why', async () => {
    const menu = await mountWith('<iframe data-field-src="value"></iframe>', { value: '/a' });
    expect(menu.item('Inbox').querySelector('iframe')).to.equal(null);
    expect(menu.errors[0].message).to.contain('data-field-src is for <img>');
  });
});
