import { expect } from '@open-wc/testing';
import { expectMenu, expectRefusal } from './expectations.js';
import { node, readFile, readUrl, serveFiles, sitemap } from './site.js';

const AS_HTML = { 'content-type': 'text/html' };

describe('a file that gives no menu', () => {
  const failures = {
    'a 404': [{ status: 404 }, 'http', 'HTTP 404'],
    'a server error': [{ status: 500, body: '[]' }, 'http', 'HTTP 500'],
    'a refused connection': [{ broken: 'at once' }, 'network', 'could not be reached'],
    'a connection that breaks': [
      { body: '<a>', headers: { 'content-length': 99 }, broken: 'halfway' },
      'network',
      'connection',
    ],
    'no content': [{ status: 204 }, 'not-menu-data', 'is empty'],
    'plain text': ['Session expired', 'not-menu-data', '"Session expired"'],
    'a login page': [`<!DOCTYPE html>${'<br>'.repeat(99)}`, 'not-menu-data', 'login page'],
    'an XHTML login page': [
      '<?xml version="1.0"?><!-- x --><html></html>',
      'not-menu-data',
      'login',
    ],
    'a bare login form': [{ body: '<form></form>', headers: AS_HTML }, 'not-menu-data', 'login'],
    'a wrong end tag': ['\n<?xml version="1.0"?>\n<a>\n<b></a>', 'malformed', 'line 4:'],
    'a bare ampersand': ['<a>\r\n<b url="?a=1&b=2"/></a>', 'malformed', 'line 2:'],
    entities: ['<!DOCTYPE a [<!ENTITY x "y">]><a b="&x;"/>', 'malformed', 'entities'],
  };
  for (const [failure, [file, code, cause]] of Object.entries(failures)) {
    it(`names the file and the cause for ${failure}`, async () => {
      expectRefusal(await readFile(file), code, '/menu', cause);
    });
  }

  it('names the login page that it was redirected to', async () => {
    const site = await serveFiles({
      menu: { status: 302, headers: { location: 'Login.aspx' } },
      'Login.aspx': '<html lang="en"><body>',
    });
    expectRefusal(await readUrl(site.url('menu')), 'not-menu-data', site.url('Login.aspx').href);
  });

  it('is not a sitemap that is served as HTML', async () => {
    expectMenu(await readFile({ body: sitemap(node('A')), headers: AS_HTML }), 'A');
  });
});

describe('the limits', () => {
  // Some browsers hold back the first kilobytes of a response until they have guessed its type.
  const PADDING = ' '.repeat(4096);
  const megabyte = ' '.repeat(2 ** 20);
  const endless = {
    'a declared size': [{ body: PADDING, headers: { 'content-length': 2 ** 25 + 1 } }, '32 MB'],
    'an undeclared size': [{ body: megabyte, copies: 34 }, '32 MB'],
    'XML items': [{ body: `<a>${'<b c=">"/>'.repeat(201_000)}` }, '200,000 items'],
    'JSON items': [{ body: `[${'{"text":"}"},'.repeat(201_000)}` }, '200,000 items'],
    'XML levels': [{ body: '<a b="/>">'.repeat(40) + PADDING }, '32 levels'],
    'JSON levels': [{ body: '[{"children":'.repeat(40) + PADDING }, '32 levels'],
  };
  for (const [excess, [file, limit]] of Object.entries(endless)) {
    it(`refuse ${excess} before the file ends, and stop the transfer`, async () => {
      const site = await serveFiles({ menu: { ...file, endless: true } });
      expectRefusal(await readUrl(site.url('menu')), 'limit', limit);
      await site.aborted('menu');
    });
  }

  it('let 32 levels through, under an untitled root', async () => {
    const levels = '<siteMapNode title="x">'.repeat(32) + '</siteMapNode>'.repeat(32);
    const result = await readFile(sitemap(`<siteMapNode>${levels}</siteMapNode>`));
    expectMenu(result, `${'x('.repeat(31)}x${')'.repeat(31)}`);
  });

  it('let 200,000 items through', async () => {
    const { items } = await readFile(
      JSON.stringify(Array(200_000).fill({ text: 'x', data: {}, meta: {} })),
    );
    expect(items.length).to.equal(200_000);
  });

  it('count nothing in comments, text or payloads, however the file is cut up', async () => {
    const tags = '<b>'.repeat(300_000);
    expectMenu(await readFile(`<a><!--${tags}--><![CDATA[${tags}]]></a>`), 'a');
    const payload = `${'{"children":['.repeat(40)}${']}'.repeat(40)}`;
    const toolTip = '\\"[{'.repeat(300_000);
    expectMenu(await readFile(`[{"text":"a","toolTip":"${toolTip}","data":${payload}}]`), 'a');
  });

  it("count no object in an item's own field, or beside the items", async () => {
    const many = Array(201_000).fill({});
    const deep = JSON.parse(`${'{"children":['.repeat(40)}${']}'.repeat(40)}`);
    const file = { children: many, items: [{ text: 'a', meta: deep, items: many }] };
    expectMenu(await readFile(JSON.stringify(file)), 'a');
  });

  it('hold for an xpath that selects elements again and again', async () => {
    const file = `${'<a>'.repeat(30)}${'<b/>'.repeat(7000)}${'</a>'.repeat(30)}`;
    expectRefusal(await readFile(file, { xpath: '//a' }), 'limit', '200,000 items');
  });
});
