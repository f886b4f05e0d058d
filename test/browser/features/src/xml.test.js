import { expect } from '@open-wc/testing';
import { expectError, expectMenu } from './expectations.js';
import { outline, readFile } from './site.js';

const SHOP =
  '<Shop><Shelf name="Books"><Item name="Maps"/></Shelf> text <Item name="Pens"/></Shop>';

async function itemOf(xml, binding) {
  const { items, errors } = await readFile(xml, { dataBindings: [binding] });
  expect(errors).to.eql([]);
  return items[0];
}

describe('XML', () => {
  it('shows element names when there are no bindings', async () => {
    expectMenu(await readFile(SHOP), 'Shop(Shelf(Item) Item)');
  });

  it('matches name and depth, then name, then depth, then anything', async () => {
    const dataBindings = [
      { text: 'any' },
      { depth: 1, text: 'depth' },
      { dataMember: 'ITEM', text: 'name' },
      { dataMember: 'item', depth: '2', text: 'both' },
    ];
    expectMenu(await readFile(SHOP, { dataBindings }), 'any(depth(both) name)');
  });

  it('gives a tie to the first binding, but among catch-alls to the last', async () => {
    const item = { dataMember: 'Item' };
    const dataBindings = [{ text: 'a' }, { text: 'b' }, { ...item, text: 'c' }, item];
    expectMenu(await readFile(SHOP, { dataBindings }), 'b(b(c) c)');
  });

  it('fills each member from its field, in any letter case', async () => {
    const members =
      'text value navigateUrl target toolTip imageUrl popOutImageUrl separatorImageUrl';
    const each = (entry) => Object.fromEntries(members.split(' ').map(entry));
    const xml = `<a ${members.replace(/\w+/g, (name) => `${name.toUpperCase()}=" ${name} "`)}/>`;
    expect(
      await itemOf(
        xml,
        each((name) => [`${name}Field`, name]),
      ),
    ).to.eql(each((name) => [name, name]));
  });

  it('falls back to the literal, the value and the name when a field is missing', async () => {
    expect(await itemOf('<a/>', { textField: 'x', text: 'Literal' })).to.eql({ text: 'Literal' });
    expect((await itemOf('<a x="" id="7"/>', { textField: 'x', valueField: 'id' })).text).to.equal(
      '7',
    );
    expect(await itemOf('<a/>', { textField: 'x', navigateUrlField: 'y' })).to.eql({ text: 'a' });
  });

  it('offers #Name, #InnerText and #Value', async () => {
    const binding = { textField: '#InnerText', valueField: '#Name', toolTipField: '#Value' };
    expect(await itemOf('<a> <![CDATA[<b>]]> </a>', binding)).to.eql({
      text: '<b>',
      value: 'a',
      toolTip: '<b>',
    });
  });

  it('formats the text of a field, and not a literal', async () => {
    const dataBindings = [{ textField: 'name', text: 'All', formatString: '[{0}]' }];
    expectMenu(await readFile(SHOP, { dataBindings }), 'All([Books]([Maps]) [Pens])');
  });

  it('reads true and false, and takes the literal for anything else', async () => {
    const binding = { enabledField: 'on', selectableField: 'on', enabled: false };
    expect(await itemOf('<a on="True"/>', binding)).to.eql({ text: 'a', selectable: true });
    expect(await itemOf('<a on="FALSE"/>', binding)).to.include({ selectable: false });
    expect(await itemOf('<a on="yes"/>', binding)).to.eql({ text: 'a', disabled: true });
    expect(await itemOf('<a/>', { disabled: true })).to.eql({ text: 'a', disabled: true });
  });

  const badBindings = [
    [null, 'dataBindings[0]'],
    [{ txtField: 'name' }, 'txtField'],
    [{ depth: 'top' }, '"top"'],
  ];
  for (const [binding, cause] of badBindings) {
    it(`names the fault in the binding ${JSON.stringify(binding)}`, async () => {
      const result = await readFile(SHOP, { dataBindings: [binding] });
      expectError(result, 'invalid-option', cause);
      expect(outline(result.items)).to.equal('Shop(Shelf(Item) Item)');
    });
  }
});

describe('xpath', () => {
  it('selects the top level, from which depth counts', async () => {
    const dataBindings = [{ depth: 0, textField: 'name' }];
    expectMenu(await readFile(SHOP, { xpath: '/Shop/node()', dataBindings }), 'Books(Item) Pens');
  });

  it("knows the root's prefixes", async () => {
    expectMenu(await readFile('<a xmlns:m="urn:m"><m:b/><c/></a>', { xpath: '/a/m:b' }), 'm:b');
  });

  it('says so when it selects nothing', async () => {
    expectError(await readFile(SHOP, { xpath: '/shop/*' }), 'empty', '"/shop/*"', '<Shop>');
    expectError(await readFile('<a xmlns="urn:a"/>', { xpath: '/a' }), 'empty', 'local-name()');
  });

  it('falls back to the root when it is no path', async () => {
    for (const xpath of ['/Shop[', 'count(*)']) {
      const result = await readFile(SHOP, { xpath });
      expectError(result, 'invalid-option', xpath);
      expect(result.items[0].text).to.equal('Shop');
    }
  });
});
