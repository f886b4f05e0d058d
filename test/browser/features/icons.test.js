import { addStyles, box, expect, IMAGE, inBothModes, mountMenu } from '../../support/browser.js';

const svg = (size = 16) => `<svg width="${size}" height="${size}" viewBox="0 0 1 1"></svg>`;
const markup = (html) => () => document.createRange().createContextualFragment(html);

/** The box of the first line of some text in an item. */
function lineOf(item, text) {
  const texts = document.createTreeWalker(item, NodeFilter.SHOW_TEXT);
  while (texts.nextNode() && !texts.currentNode.data.includes(text));
  const range = new Range();
  range.setStart(texts.currentNode, texts.currentNode.data.indexOf(text));
  range.setEnd(texts.currentNode, range.startOffset + text.length);
  return range.getBoundingClientRect();
}

const middleOf = ({ top, bottom }) => (top + bottom) / 2;

const WAYS = {
  'the field icon': (text, size) => ({ text, icon: markup(svg(size)) }),
  'an svg that starts the content': (text, size) => ({
    text,
    content: markup(`${svg(size)} ${text}`),
  }),
};

inBothModes('icons', (mount) => {
  for (const [way, withIcon] of Object.entries(WAYS)) {
    for (const [dir, start] of Object.entries({ ltr: 'left', rtl: 'right' })) {
      it(`stand on the first line, and all texts line up, for ${way} (${dir})`, async () => {
        // As Tailwind's reset has it.
        addStyles('svg, img { display: block; vertical-align: middle }');
        const children = [
          withIcon('Mail', 16),
          { ...withIcon('Phone', 24), description: 'Call us' },
          { text: 'Plain' },
          { text: 'Rich', badge: 2 },
          { text: 'Image', imageUrl: IMAGE },
          ...(dir === 'rtl' ? [{ text: 'Check', type: 'checkbox' }] : []),
        ];
        const menu = await mount({ dir, items: [{ text: 'Top', children }] });
        await menu.hover('Top');
        const [, ...rows] = menu.items;
        const starts = children.map(({ text }, at) => lineOf(rows[at], text)[start]);
        for (const edge of [...starts, lineOf(rows[1], 'Call us')[start]]) {
          expect(edge).to.be.closeTo(starts[0], 0.6);
        }
        for (const at of [0, 1]) {
          const icon = box(rows[at].querySelector('svg'));
          const line = lineOf(rows[at], children[at].text);
          expect(middleOf(icon)).to.be.closeTo(middleOf(line), 1);
          expect(dir === 'ltr' ? line.left - icon.right : icon.left - line.right).to.be.above(2);
        }
        expect(box(rows[0]).height).to.be.closeTo(box(rows[2]).height, 0.6);
      });
    }
  }

  it('indent only the list that holds them', async () => {
    const icon = markup(svg());
    const inset = (text) => lineOf(menu.item(text), text).left - box(menu.item(text)).left;
    const last = { text: 'Two', children: [{ text: 'Three' }] };
    const menu = await mount({ items: [{ text: 'One', children: [{ text: 'I', icon }, last] }] });
    const usual = inset('One');
    await menu.hover('One', 'Two');
    expect(inset('One')).to.equal(usual);
    expect(inset('Three')).to.be.closeTo(usual, 0.6);
    expect(inset('Two')).to.be.above(usual + 20);
  });

  it("leave an inline branch indented from its parent's text", async () => {
    const items = [{ text: 'Mail', icon: markup(svg()), children: [{ text: 'Sent' }] }];
    const menu = await mount({ items, submenuLayout: 'inline' });
    await menu.click('Mail');
    const [parent, child] = ['Mail', 'Sent'].map((text) => lineOf(menu.item(text), text).left);
    expect(child).to.be.above(parent + 4);
  });
});

describe('an icon', () => {
  it('comes from <template data-for="icon">, and is not spoken', async () => {
    const menu = await mountMenu({
      markup: `<asp-menu><asp-menu-item text="Mail"><template data-for="icon">${svg()}</template></asp-menu-item></asp-menu>`,
    });
    expect(menu.item('Mail').querySelectorAll('[aria-hidden=true] > svg')).to.have.length(1);
  });

  it('is not made of an image that follows the text, stands alone, or has a layout of its own', async () => {
    const contents = [`A ${svg()}`, svg(), `<span class="flex">${svg()} C</span>`];
    const menu = await mountMenu({ items: contents.map((html) => ({ content: markup(html) })) });
    const floats = menu.items.map((item) => getComputedStyle(item.querySelector('svg')).float);
    expect(floats).to.eql(['none', 'none', 'none']);
  });

  it("leaves an item whose icon is the user's own data, and names the field for a URL", async () => {
    const items = [
      { text: 'A', icon: 'a.png' },
      { text: 'B', icon: { id: 1 } },
    ];
    const menu = await mountMenu({ items });
    expect(menu.texts()).to.eql(['A', 'B']);
    expect(menu.errors.map(({ message }) => message).join()).to.match(
      /^items\[0\].*"imageUrl"[^[]*$/,
    );
  });
});
