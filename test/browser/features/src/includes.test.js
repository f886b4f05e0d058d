import { expect } from '@open-wc/testing';
import { expectError, expectMenu, expectRefusal } from './expectations.js';
import { include, node, outline, readUrl, serveFiles, sitemap } from './site.js';

async function readSite(nodes, files) {
  const site = await serveFiles({ main: sitemap(node('Home', ...nodes)), ...files });
  return { site, ...(await readUrl(site.url('main'), { appRoot: site.root })) };
}

/** Files `f1` to `fN`, each of which includes the next `copies` times. */
function chain(length, copies = 1) {
  const files = {};
  for (let index = 1; index <= length; index++) {
    files[`f${index}`] = sitemap(
      index < length ? include(`f${index + 1}`).repeat(copies) : node('End'),
    );
  }
  return files;
}

describe('siteMapFile', () => {
  it('is relative to the file that names it, or to the application root', async () => {
    const result = await readSite([include('shop\\map'), node('Help')], {
      'shop/map': sitemap(node('Shop', include('books'), include('~/terms'))),
      'shop/books': sitemap(node('Books')),
      terms: sitemap(`<siteMapNode>${node('Terms')}${node('Privacy')}</siteMapNode>`),
    });
    expectMenu(result, 'Home(Shop(Books Terms Privacy) Help)');
  });

  it('is relative to where a redirect led', async () => {
    const site = await serveFiles({
      main: { status: 302, headers: { location: 'v2/main' } },
      'v2/main': sitemap(include('part')),
      'v2/part': sitemap(node('A')),
    });
    expectMenu(await readUrl(site.url('main')), 'A');
  });

  it('fetches files side by side, each once, and keeps their order', async () => {
    const site = await serveFiles({
      main: sitemap(include('a') + include('b') + include('a')),
      a: { body: sitemap(node('A')), held: true },
      b: { body: sitemap(node('B')), held: true },
    });
    const result = readUrl(site.url('main'));
    await site.release('b');
    await site.release('a');
    expectMenu(await result, 'A B A');
    expect((await site.log()).requests).to.have.members(['main', 'a', 'b']);
  });

  const faults = {
    'is missing': [{}, '404'],
    'is malformed': [{ part: '<siteMap>\n<a></siteMap>' }, 'line 2'],
    'is no sitemap': [{ part: '[]' }, '<siteMap>'],
  };
  for (const [fault, [files, cause]] of Object.entries(faults)) {
    it(`costs only its branch when the file ${fault}`, async () => {
      const result = await readSite([include('part'), node('Help')], files);
      expectError(result, 'include', '"part"', cause);
      expect(outline(result.items)).to.equal('Home(Help)');
    });
  }

  it('stays on the origin of the sitemap', async () => {
    const result = await readSite([include(`https://${location.host}/part`), node('Help')]);
    expectError(result, 'include', `Move it to ${location.origin}`);
    expect(outline(result.items)).to.equal('Home(Help)');
  });

  it('refuses a cycle without waiting for the other files', async () => {
    const site = await serveFiles({
      main: sitemap(include('slow') + include('part')),
      part: { body: sitemap(include('main')), held: true },
      slow: { held: true },
    });
    const result = readUrl(site.url('main'));
    await site.requested('slow');
    await site.release('part');
    expectRefusal(await result, 'limit', 'main includes itself');
    await site.aborted('slow');
  });

  it('nests 16 deep, and no deeper', async () => {
    expectMenu(await readSite([include('f1')], chain(16)), 'Home(End)');
    expectRefusal(await readSite([include('f1')], chain(17)), 'limit', '16 nested includes');
  });

  it('refuses small files that multiply into too many items', async () => {
    const files = { ...chain(3, 40), f3: sitemap('<siteMapNode title="x"/>'.repeat(1000)) };
    expectRefusal(await readSite([include('f1')], files), 'limit', '200,000 items');
  });
});
