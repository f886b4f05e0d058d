import { expect } from '@open-wc/testing';
import { expectMenu } from './expectations.js';
import { readUrl, serveFiles } from './site.js';

const json = (text) => JSON.stringify([{ text }]);
const serveHeld = () => serveFiles({ menu: { body: json('A'), held: true } });

describe('a request', () => {
  it('is shared by menus that load together, each of which gets its own items', async () => {
    const site = await serveFiles({ menu: json('A') });
    const accept = (item) => (item.text += '!');
    const url = site.url('menu');
    const [first, second] = await Promise.all([readUrl(url, { accept }), readUrl(url)]);
    expectMenu(first, 'A!');
    expectMenu(second, 'A');
    expect((await site.log()).requests).to.eql(['menu']);
  });

  it('goes on for the others when one menu leaves', async () => {
    const site = await serveHeld();
    const leaver = new AbortController();
    const [left, stayed] = [leaver, {}].map(({ signal }) => readUrl(site.url('menu'), { signal }));
    leaver.abort();
    expect((await left).errors[0].name).to.equal('AbortError');
    await site.release('menu');
    expectMenu(await stayed, 'A');
  });

  it('is not joined once it was aborted', async () => {
    const site = await serveFiles({ menu: json('A') });
    const leaver = new AbortController();
    readUrl(site.url('menu'), { signal: leaver.signal });
    leaver.abort();
    expectMenu(await readUrl(site.url('menu')), 'A');
  });

  it('is not remembered once it has failed', async () => {
    const site = await serveFiles({});
    await readUrl(site.url('menu'));
    await site.put({ menu: json('A') });
    expectMenu(await readUrl(site.url('menu')), 'A');
  });

  it("goes past the browser's cache on a reload", async () => {
    const headers = { 'cache-control': 'max-age=600' };
    const site = await serveFiles({ menu: { body: json('Old'), headers } });
    await readUrl(site.url('menu'));
    await site.put({ menu: json('New') });
    expectMenu(await readUrl(site.url('menu'), { reload: true }), 'New');
  });

  it('may be for a data: or blob: URL', async () => {
    expectMenu(await readUrl(new URL(`data:text/xml,${encodeURIComponent('<Café/>')}`)), 'Café');
    expectMenu(await readUrl(new URL(URL.createObjectURL(new Blob([json('A')])))), 'A');
  });
});
