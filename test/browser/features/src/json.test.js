import { expect } from '@open-wc/testing';
import { expectMenu, expectRefusal } from './expectations.js';
import { readFile } from './site.js';

describe('JSON', () => {
  const items = [
    { text: 'Shop', data: { Id: 7 }, children: [{ text: 'Books', navigateUrl: '~/books' }] },
    { type: 'separator' },
  ];

  it('is an array of items, alone or as "items"', async () => {
    expect((await readFile(JSON.stringify(items))).items).to.eql(items);
    expect((await readFile(JSON.stringify({ items }))).items).to.eql(items);
  });

  it('may name fields as .NET does', async () => {
    const file = '{"Items":[{"Text":"A","Children":[{"TEXT":"B","NavigateURL":"/b"}]}]}';
    expect((await readFile(file)).items).to.eql([
      { text: 'A', children: [{ text: 'B', navigateUrl: '/b' }] },
    ]);
  });

  it('is known by its content, whatever type the server gives it', async () => {
    const headers = { 'content-type': 'text/html' };
    expectMenu(await readFile({ body: '[{"text":"<html>"}]', headers }), '<html>');
  });

  it('is refused when it holds no items', async () => {
    expectRefusal(await readFile('{"error":"expired"}'), 'not-menu-data', '"items" array');
  });

  const faults = {
    'a trailing comma': ['[\n{"text":"A"},\n]', 3, '"]"'],
    'a missing comma': ['[\r\n{"text":"A"}\r\n{"text":"B"}]', 3, '"{"'],
    'a bare key': ['[{"a":[],"b":{},\ntext:"A"}]', 2, '"text"'],
    'single quotes': ['[{"text":\n\n\'A\'}]', 3, `"'"`],
    'a comment': ['[\n// Top\n]', 2, '"/"'],
    'a bad escape': ['[1,-2.5e+3,null,\n{"navigateUrl":"~\\Pages"}]', 2, 'Pages'],
    'an unclosed string': ['[\n{"text":"A},\n{"text":"B"}]', 2, 'unexpected'],
    'a missing end': ['[\n{"text":"A"}\n', 2, 'the end of the file'],
    'text after the end': ['[]\n\nOK', 3, '"OK"'],
  };
  for (const [fault, [file, line, cause]] of Object.entries(faults)) {
    it(`gives the line of ${fault}`, async () => {
      expectRefusal(await readFile(file), 'malformed', 'JSON', `line ${line}:`, cause);
    });
  }
});
