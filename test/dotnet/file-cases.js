// Files that the server's reader and the element's own are both given. Each case is the files, of
// which the first is `src`, the menu's attributes, and the outline that both have to come to.

const sitemap = (...nodes) =>
  `<siteMap xmlns="http://schemas.microsoft.com/AspNet/SiteMap-File-1.0">${nodes.join('')}</siteMap>`;
const node = (title, ...children) =>
  `<siteMapNode title="${title}" url="~/${title}.aspx">${children.join('')}</siteMapNode>`;
const include = (path) => `<siteMapNode siteMapFile="${path}"/>`;
const declaring = (encoding, title) =>
  `<?xml version="1.0" encoding="${encoding}"?>\n<siteMap>\n<siteMapNode title="${title}"/></siteMap>`;
const raw = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const nested = (levels) =>
  sitemap('<siteMapNode title="x">'.repeat(levels), '</siteMapNode>'.repeat(levels));
const one = (file, outline, ...errors) => ({ files: { 'a.sitemap': file }, outline, errors });

function chain(length, copies = 1) {
  const files = { 'a.sitemap': sitemap(include('1.sitemap')) };
  for (let index = 1; index <= length; index++) {
    const next = include(`${index + 1}.sitemap`).repeat(copies);
    files[`${index}.sitemap`] = sitemap(index < length ? next : node('End').repeat(copies));
  }
  return files;
}

const TREE = sitemap(
  node('Home', node('Shop', node('Books', node('Novels')), node('Toys')), node('Help')),
);
const starting = (options, outline, ...errors) => ({ ...one(TREE, outline, ...errors), options });

const SHOP = `<shop xmlns:x="urn:x"><shelf Name=" Novels " open="false"><book title="Emma" href="~/emma">Austen</book><x:book/></shelf><shelf/></shop>`;
const xml = (options, bindings, outline, ...errors) => ({
  files: { 'a.xml': SHOP },
  options,
  bindings,
  outline,
  errors,
});

/** The texts of the app's Shop.sitemap.resx and Labels.resx, for the element's `resources`. */
export const RESOURCES = {
  'Orders.title': 'Orders',
  'Orders.description': "This year's",
  'Orders.icon': 'cart.svg',
  Help: 'Help desk',
  'Labels.Routes': 'Routes',
};

export const CASES = {
  'UTF-8 with a BOM': one(`\ufeff${declaring('big5', 'Café')}`, 'Café'),
  'UTF-16': one(utf16(`\ufeff${declaring('utf-16', '首页')}`), '首页'),
  'big-endian UTF-16 with no BOM': one(utf16(declaring('utf-16', '首页')).swap16(), '首页'),
  GB2312: one(raw(declaring('gb2312', '\xca\xd7\xd2\xb3')), '首页'),
  'Windows-1256': one(raw(declaring('windows-1256', '\xe4\xda\xe3')), 'نعم'),
  'ISO-8859-1 after blank lines': one(
    raw(`\n\n${declaring('ISO-8859-1', 'Caf\xe9 \x80')}`),
    'Café €',
  ),
  'UTF-8 under its old declaration': one(declaring('latin1', 'Café'), 'Café'),
  'UTF-8 that claims UTF-16': one(declaring('utf-16', 'Café'), 'Café'),
  'bytes that are not valid': one(raw(declaring('utf-8', 'Caf\xe9')), '', 'encoding'),
  'an unknown encoding': one(raw(declaring('klingon', 'Caf\xe9')), '', 'encoding'),

  'any letter case, and several roots': one(
    '<SITEMAP><sitemapnode TITLE=" A " URL="a b.aspx?x=1&amp;y=2" Description="Tip" Icon=" i "/><SiteMapNode title="B  C"/></SITEMAP>',
    'A B  C',
  ),
  'URLs of every kind, and no titles': one(
    sitemap(
      node(
        'Home',
        ...[
          '~\\a\\b.aspx?c=\\',
          '~',
          '/x/My%20Page/',
          'https://example.com/a',
          '#top',
          'mailto:a@example.com',
        ].map((url) => `<siteMapNode url="${url}"/>`),
      ),
    ),
    'Home(b.aspx / My Page a #top mailto:a@example.com)',
  ),
  'script URLs': one(
    sitemap(
      '<siteMapNode title="A" url="JavaScript:go()"/><siteMapNode title="B" url="javascript:void(0);"/>',
    ),
    'A B',
    'script-url',
  ),
  'roles, also of an untitled root': one(
    sitemap(
      `<siteMapNode roles="Admin">${node('A')}<siteMapNode title="B" roles="Staff; *"/></siteMapNode>`,
      node('C'),
    ),
    'B C',
  ),
  'providers and strays': one(
    sitemap(node('Home', '<siteMapNode provider="Sql"/><node/>', node('A'))),
    'Home(A)',
    'invalid-item',
    'invalid-item',
  ),
  'resource keys': {
    files: {
      'Shop.sitemap': sitemap(
        '<siteMapNode resourceKey="Orders" title="Old" icon="old.svg"/><siteMapNode resourceKey="Help"/>',
        '<siteMapNode resourceKey="Lost" title="Kept"/><siteMapNode resourceKey="Bare"/>',
        '<siteMapNode title="$resources:Labels, Routes"/><siteMapNode title="$Resources:Labels,No,Else, this"/>',
        '<siteMapNode title="$resources:Missing,Key"/>',
        include('b.sitemap'),
      ),
      'b.sitemap': sitemap('<siteMapNode resourceKey="Help"/>'),
    },
    outline: 'Orders Help desk Kept Bare Routes Else, this Key Help desk',
  },

  includes: {
    files: {
      'a.sitemap': sitemap(node('Home', include('shop\\b.sitemap'), node('Help'))),
      'shop/b.sitemap': sitemap(
        node(
          'Shop',
          include('c.xml'),
          include('../d%20e.sitemap'),
          include('~/Reports/Reports.sitemap'),
        ),
      ),
      'shop/c.xml': sitemap(node('Books')),
      'd e.sitemap': sitemap(`<siteMapNode>${node('Terms')}${node('Cookies')}</siteMapNode>`),
    },
    outline: 'Home(Shop(Books Terms Cookies Reports(Delays)) Help)',
  },
  'includes that are missing, malformed or no sitemap': {
    files: {
      'a.sitemap': sitemap(
        node('Home', ...['b', 'c', 'd'].map((name) => include(`${name}.sitemap`)), node('Help')),
      ),
      'c.sitemap': '<siteMap>\n<a></siteMap>',
      'd.sitemap': '<menu/>',
    },
    outline: 'Home(Help)',
    errors: ['include', 'include', 'include'],
  },
  'a cycle of includes': one(sitemap(include('a.sitemap')), '', 'limit'),
  '16 nested includes': { files: chain(16), outline: 'End' },
  '17 nested includes': { files: chain(17), outline: '', errors: ['limit'] },
  'includes that multiply': { files: chain(3, 60), outline: '', errors: ['limit'] },

  'a hidden start': starting({ 'show-starting-node': 'false' }, 'Shop(Books(Novels) Toys) Help'),
  'a starting URL': starting({ 'starting-node-url': 'books.ASPX' }, 'Books(Novels)'),
  'a starting URL that no node has': starting(
    { 'starting-node-url': '~/Books.aspx2' },
    '',
    'empty',
  ),
  'the current node': starting(
    { 'start-from-current-node': 'true', 'current-url': '~/Books.aspx?page=2' },
    'Books(Novels)',
  ),
  'an offset up': starting(
    {
      'start-from-current-node': 'true',
      'current-url': '~/Novels.aspx',
      'starting-node-offset': '-2',
    },
    'Shop(Books(Novels) Toys)',
  ),
  'an offset past the root': starting(
    { 'starting-node-offset': '-5', 'show-starting-node': 'false' },
    'Shop(Books(Novels) Toys) Help',
  ),
  'an offset down': starting(
    { 'current-url': '~/Novels.aspx', 'starting-node-offset': '1', 'show-starting-node': 'false' },
    'Books(Novels) Toys',
  ),
  'an offset with no current page': starting({ 'starting-node-offset': '1' }, '', 'empty'),
  'a start with no children': starting(
    { 'starting-node-url': '~/Help.aspx', 'show-starting-node': 'false' },
    '',
    'empty',
  ),
  'a binding for sitemap nodes': {
    ...starting({ 'starting-node-url': '~/Books.aspx' }, '<~/Books.aspx>(<~/Novels.aspx>)'),
    bindings: [{ 'data-member': 'sitemapnode', 'text-field': 'URL', 'format-string': '<{0}>' }],
  },

  'XML with no bindings': xml({}, [], 'shop(shelf(book x:book) shelf)'),
  'XML with bindings': xml(
    { xpath: '/shop/*' },
    [
      { text: 'First' },
      { text: 'Last', selectable: 'false' },
      { 'data-member': 'SHELF', 'text-field': 'name', text: 'Empty', 'enabled-field': 'open' },
      { 'data-member': 'book', 'text-field': 'title' },
      {
        'data-member': 'book',
        depth: '1',
        'text-field': '#InnerText',
        'value-field': '#Name',
        'navigate-url-field': 'href',
      },
    ],
    'Novels(Austen Last) Empty',
  ),
  'an xpath with a prefix': xml({ xpath: '//x:book' }, [], 'x:book'),
  'an xpath that selects nothing': xml({ xpath: '/Shop' }, [], '', 'empty'),
  'an xpath that is none': xml(
    { xpath: '//[' },
    [],
    'shop(shelf(book x:book) shelf)',
    'invalid-option',
  ),

  'an empty file': one('', '', 'not-menu-data'),
  'an empty sitemap': one(sitemap(), '', 'empty'),
  'a file that is cut short': one(TREE.slice(0, -20), '', 'malformed'),
  entities: one(
    '<!DOCTYPE siteMap [<!ENTITY a "A">]><siteMap><siteMapNode title="&a;"/></siteMap>',
    '',
    'malformed',
  ),
  '32 levels': one(nested(32), `${'x('.repeat(31)}x${')'.repeat(31)}`),
  '33 levels': one(nested(33), '', 'limit'),
  '100,000 levels': one(nested(100_000), '', 'limit'),
  'too many items': one(sitemap('<siteMapNode title="x"/>'.repeat(200_003)), '', 'limit'),
  'too many bytes': one(sitemap(' '.repeat(33 << 20)), '', 'limit'),
};
