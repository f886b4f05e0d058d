import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { pageMatcher } from '../../../src/model/items/current-page.js';

const SITE = 'https://shop.example';
const matcherAt = (path, appRoot = '/') => pageMatcher(SITE + path, SITE + path, appRoot);

test('an exact link beats the same query, which beats the same path', () => {
  const match = matcherAt('/Tools.aspx?id=1#top');
  const links = [
    '/Tools.aspx?id=1#top',
    '/tools.aspx?ID=1',
    '/tools.aspx',
    '/tools.aspx?id=2',
    '/Saws.aspx',
  ];
  const ranks = links.map(match);
  assert.deepEqual(
    ranks,
    [...new Set(ranks)].sort((a, b) => b - a),
  );
  assert.equal(ranks.at(-1), 0);
});

for (const [page, matching, others] of [
  [
    '/',
    ['/', '~/', '~', '.', './', 'Default.aspx', '/index.html', SITE, `${SITE}:443/`],
    ['#', '/a', '//other.example/'],
  ],
  [
    '/docs/',
    ['/DOCS', '~\\docs\\', '../docs/index.html', './', '?a=1'],
    ['/', '..', '/docs/a', '/old/docs', '/mydocs'],
  ],
  [
    '/docs/a/Default.aspx',
    ['/docs/a', 'b/..', 'b/../', '/docs/a/.', '/docs/a/./'],
    ['/docs', 'mailto:a'],
  ],
  ['/caf%C3%A9%20menu', ['/café menu', '/CAF%C3%89%20menu'], ['/cafe menu']],
  ['/100%', ['/100%'], ['/100', 'http://[']],
  ['/c++/(x)', ['/C++/(X)/'], ['/c++/x']],
  ['/app#/inbox', ['#/inbox', '/app#/inbox', '/app'], ['#/sent', '/app#!/sent', '#top']],
]) {
  test(`the page ${page} is known by each way to write it`, () => {
    const match = matcherAt(page);
    assert.deepEqual([...matching, ...others].filter(match), matching);
  });
}

test('~/ starts at the application root', () => {
  assert.deepEqual(['~/', '~/shop', '/'].filter(matcherAt('/shop/', '/shop')), ['~/']);
});

test('a link matches the page that it leads to', () => {
  const step = fc.constantFrom(
    'a',
    'B.aspx',
    'é',
    'x y',
    '😀',
    '.',
    '..',
    '',
    'index.html',
    '%41',
    '$(',
  );
  const link = fc.array(step, { minLength: 1, maxLength: 4 }).map((steps) => `/${steps.join('/')}`);
  const leadsHome = (url) =>
    url.startsWith('//') || pageMatcher(new URL(url, SITE).href, SITE, '/')(url) > 0;
  fc.assert(fc.property(link, leadsHome), { numRuns: 2000 });
});

const sectionOf = (page, links, appRoot = '/') => {
  const match = pageMatcher(SITE + page, SITE + page, appRoot, 'section');
  return links.filter(match).sort((one, other) => match(other) - match(one))[0];
};

for (const [page, links, expected, appRoot] of [
  ['/shop/tools/saw-7', ['/', '/shop', '/shop/tools/', '/shop/toys'], '/shop/tools/'],
  [
    '/shop/tools/saw-7',
    ['/shop/tools', '/shop/tools/saw-7?color=red'],
    '/shop/tools/saw-7?color=red',
  ],
  ['/shop/tools/saw-7', ['/shop/tools?sort=name', '/shop/tools', '/shop'], '/shop/tools'],
  ['/Shop/Item.aspx?id=3', ['~/Default.aspx', '~/shop/Default.aspx'], '~/shop/Default.aspx'],
  ['/shop/tools/saw-7', ['..', '../..'], '..'],
  ['/caf%C3%A9/1', ['/café'], '/café'],
  ['/shopping/1', ['/shop', '/', '#top', 'https://other.example/shopping'], undefined],
  ['/sites/a/news/1', ['~/', '/sites', '/'], undefined, '/sites/a'],
  ['/sites/a/news/1', ['~/', '~/news'], '~/news', '/sites/a'],
  ['/#/mail/inbox/7', ['#/', '#/mail', '#/mail/inbox', '#/mail/in'], '#/mail/inbox'],
  ['/app#!/mail/7', ['#!/', '#!/mail', '#!/files'], '#!/mail'],
  ['/app#/files/7', ['#/', '#/mail'], undefined],
]) {
  test(`of ${links.join(' ')}, the section of ${page} is ${expected ?? 'none'}`, () => {
    assert.equal(sectionOf(page, links, appRoot), expected);
  });
}
