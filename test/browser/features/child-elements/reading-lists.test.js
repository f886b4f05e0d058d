import { expect } from '@open-wc/testing';
import { listElementOf, readList } from '../../../../src/features/child-elements/plain-list.js';
import { outline } from '../src/site.js';

function read(rows) {
  const list = Object.assign(document.createElement('ul'), { innerHTML: rows });
  const errors = [];
  return { list, errors, items: readList(list, (code, message) => errors.push(message)) };
}

const itemOf = (row) => read(row).items[0];

describe('reading a list', () => {
  it("keeps a link's attributes, and tidies its text", () => {
    const link = 'href="/a" target="_top" rel="help" title="Tip" class="x y" accesskey="a"';
    expect(itemOf(`<li>\n <a ${link}>\n Our\n  shop <!-- new --></a></li>`)).to.eql({
      text: 'Our shop',
      navigateUrl: '/a',
      target: '_top',
      rel: 'help',
      toolTip: 'Tip',
      cssClass: 'x y',
      accessKey: 'a',
    });
  });

  it("takes an item's data as JSON, and names what is none", () => {
    expect(itemOf(`<li data-asp-data='{"icon":"a.svg"}'>A</li>`).data).to.eql({ icon: 'a.svg' });
    expect(read('<li data-asp-data="{icon">A</li>').errors[0]).to.include('Use JSON');
  });

  it('takes a template for the item only where the entry says so', () => {
    const inside = '<a>A</a><template><b data-field="text"></b></template>';
    const item = itemOf(`<li data-asp-templates>${inside}</li>`);
    expect(item.content(item).firstChild.outerHTML).to.equal('<b data-field="text">A</b>');
    expect(itemOf(`<li>${inside}</li>`)).to.eql({ text: 'A' });
  });

  const parents = {
    'bare text': 'A <ul><li><a href="/b">B</a></li></ul>',
    'a span': '<span>A</span><ol><li><a href="/b">B</a></li></ol>',
    'a button': '<button>A</button><div><ul><li><a href="/b">B</a></li></ul></div>',
    'a summary': '<details><summary>A</summary><ul><li><a href="/b">B</a></li></ul></details>',
  };
  for (const [label, markup] of Object.entries(parents)) {
    it(`takes ${label} as a parent with no link`, () => {
      const { items } = read(`<li>${markup}</li><script></script>`);
      expect(outline(items)).to.equal('A(B)');
      expect(items[0].navigateUrl).to.equal(undefined);
    });
  }

  it('gives copies of inner markup, and leaves the list as it was', () => {
    const row = '<li><a href="/a"><b>New</b> books</a></li>';
    const { list, items } = read(row);
    const holder = document.createElement('div');
    holder.append(items[0].content(), items[0].content());
    expect(holder.innerHTML).to.equal('<b>New</b> books<b>New</b> books');
    expect(list.innerHTML).to.equal(row);
    expect(listElementOf.get(items[0]) === list.querySelector('a')).to.equal(true);
  });

  it('names a link that shows only a picture', () => {
    expect(itemOf('<li><a href="/"><img alt="Home"></a></li>').text).to.equal('Home');
    expect(itemOf('<li><a href="/" aria-label="Cart"><svg></svg></a></li>').text).to.equal('Cart');
  });

  it('knows separators and hidden rows', () => {
    expect(itemOf('<li><hr></li>').type).to.equal('separator');
    expect(itemOf('<li role="separator"></li>').type).to.equal('separator');
    expect(itemOf('<li hidden>A</li>').hidden).to.equal(true);
  });

  it('takes other fields from data-asp attributes, and names a bad one', () => {
    const { items, errors } = read('<li data-asp-disabled data-asp-type="tab" data-value="x">A');
    expect(items).to.eql([{ text: 'A', disabled: true }]);
    expect(errors).to.have.length(1);
    expect(errors[0]).to.include('data-asp-type cannot be "tab"');
  });
});
