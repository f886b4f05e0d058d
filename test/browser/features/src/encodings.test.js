import { expectMenu, expectRefusal } from './expectations.js';
import { readFile } from './site.js';

const utf8 = (text) => new TextEncoder().encode(text);
/** One byte for each character. */
const raw = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const utf16le = (text) => new Uint8Array(Uint16Array.from(text, (c) => c.charCodeAt(0)).buffer);
const utf16be = (text) => utf16le(text).map((_, index, bytes) => bytes[index ^ 1]);

const declaring = (encoding, title) =>
  `<?xml version="1.0" encoding="${encoding}"?>\n<siteMap>\n<siteMapNode title="${title}"/></siteMap>`;
const servedAs = (charset, body) => ({
  body,
  headers: { 'content-type': `text/xml; charset=${charset}` },
});
const HOME_IN_GB2312 = '\xca\xd7\xd2\xb3';

describe('a file as people save it', () => {
  const files = {
    sitemap: '<siteMap>\n<siteMapNode title="Café 首页"/>\n</siteMap>\n',
    XML: '<item\ntext="Café 首页"/>\n',
    JSON: '[\n{"text": "Café 首页"}\n]\n',
  };
  const forms = {
    'UTF-8': utf8,
    'UTF-8 with a BOM': (text) => utf8(`\ufeff${text}`),
    'UTF-16': (text) => utf16le(`\ufeff${text}`),
    'big-endian UTF-16': (text) => utf16be(`\ufeff${text}`),
    'UTF-16 with no BOM': utf16le,
    'big-endian UTF-16 with no BOM': utf16be,
    'Windows line ends and stray spaces': (text) => utf8(` \n${text} `.replaceAll('\n', ' \r\n')),
  };
  const dataBindings = [{ dataMember: 'item', textField: 'text' }];
  for (const [form, encode] of Object.entries(forms)) {
    it(`reads the same in ${form}`, async () => {
      for (const text of Object.values(files)) {
        expectMenu(await readFile(encode(text), { dataBindings }), 'Café 首页');
      }
    });
  }
});

describe('the encoding', () => {
  const files = {
    'is the declared one': [raw(declaring('gb2312', HOME_IN_GB2312)), '首页'],
    'is declared after blank lines': [raw(`\n\n${declaring('ISO-8859-1', 'Caf\xe9')}`), 'Café'],
    'is the HTTP charset': [servedAs('"windows-1251"', raw('[{"text":"\xc4\xe0"}]')), 'Да'],
    'is the HTTP charset before the declared one': [
      servedAs('windows-1251', raw(declaring('iso-8859-1', '\xc4\xe0'))),
      'Да',
    ],
    'is the declared one when the bytes rule out the HTTP charset': [
      servedAs('utf-8', raw(declaring('gb2312', HOME_IN_GB2312))),
      '首页',
    ],
    "is the BOM's before any other": [
      servedAs('gb2312', utf8(`\ufeff${declaring('big5', 'Café')}`)),
      'Café',
    ],
    'is UTF-8 for a file resaved under its old declaration': [declaring('latin1', 'Café'), 'Café'],
    'is UTF-8 for a file that only claims UTF-16': [declaring('utf-16', 'Café'), 'Café'],
  };
  for (const [title, [file, text]] of Object.entries(files)) {
    it(title, async () => expectMenu(await readFile(file), text));
  }

  it('is named, with the line, when bytes are not valid in it', async () => {
    expectRefusal(
      await readFile(raw(declaring('utf-8', 'Caf\xe9'))),
      'encoding',
      'utf-8',
      'line 3',
    );
    expectRefusal(await readFile(raw(declaring('gb2312', '\xff'))), 'encoding', 'gb2312', 'line 3');
    expectRefusal(await readFile(raw('[\n{"text":"Caf\xe9"}]')), 'encoding', 'utf-8', 'line 2');
  });

  it('is named when no browser knows it', async () => {
    expectRefusal(await readFile(raw(declaring('ibm850', 'Caf\x82'))), 'encoding', '"ibm850"');
  });
});
