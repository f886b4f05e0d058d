import {
  activeElement,
  expect,
  inBothModes,
  numberedItems,
  press,
  settle,
  siteItems,
} from '../support/browser.js';

const links = (...texts) => texts.map((text) => ({ text, navigateUrl: `/${text}` }));
const elementsIn = (menu) => [...menu.view.querySelectorAll('*')];
const areSame = (these, those) =>
  these.length === those.length && these.every((element, index) => element === those[index]);

/** As a browser's translator does, it puts each text in elements of its own. */
function translate(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  for (const text of texts) {
    const font = Object.assign(document.createElement('font'), { textContent: `le ${text.data}` });
    text.replaceWith(font);
  }
}

inBothModes("a row's element", (mount) => {
  it('stays with its item in a new array, in the bar and in a pop-out', async () => {
    const items = (...texts) => [...links(...texts), { text: 'Top', children: links(...texts) }];
    const menu = await mount({ items: items('A', 'B', 'C') });
    await menu.hover('Top');
    const [a, b, c, top, innerA, innerB, innerC] = menu.items;
    await menu.set({ items: items('C', 'New', 'B') });
    const [first, added, third, ...rest] = menu.items;
    expect(
      areSame([first, third, rest[0], rest[1], rest[3]], [c, b, top, innerC, innerB]),
    ).to.equal(true);
    expect([a.isConnected, innerA.isConnected, added === a]).to.eql([false, false, false]);
  });

  it('stays with an item whose text changes', async () => {
    const menu = await mount({
      markup: '<asp-menu><asp-menu-item text="Play"></asp-menu-item></asp-menu>',
    });
    const element = menu.item('Play');
    menu.element.querySelector('asp-menu-item').text = 'Pause';
    await settle();
    expect(menu.item('Pause') === element).to.equal(true);
  });

  it('is the same when its pop-out opens again, and under a new heading', async () => {
    const menu = await mount({ items: [{ text: 'Top', children: links('A') }] });
    await menu.focus('Top');
    await press('ArrowRight');
    const element = activeElement();
    await press('Escape');
    const children = [{ text: 'Group', type: 'heading' }, ...links('A')];
    await menu.set({ items: [{ text: 'Top', children }] });
    await press('ArrowRight');
    expect(activeElement() === element).to.equal(true);
  });

  it("keeps a translator's text on the link that it was for", async () => {
    const items = [...links('Home'), { text: 'Shop', iconClass: 'cart', navigateUrl: '/Shop' }];
    const menu = await mount({ items });
    translate(menu.bar);
    await menu.set({
      items: [...links('News'), items[0], { ...items[1], value: 'Shop', text: 'Buy' }],
    });
    expect(menu.items.map((link) => [link.textContent, link.getAttribute('href')])).to.eql([
      ['News', '/News'],
      ['le Home', '/Home'],
      ['Buy', '/Shop'],
    ]);
  });
});

inBothModes('an option that does not concern the items', (mount) => {
  it('neither reads them again nor replaces an element', async () => {
    let reads = 0;
    const counted = (item) =>
      new Proxy(item, { get: (target, field) => (reads++, Reflect.get(target, field)) });
    const content = ({ text }) => Object.assign(document.createElement('b'), { textContent: text });
    const children = [...numberedItems(3), { text: 'Rich', content }].map(counted);
    const menu = await mount({
      items: [counted({ text: 'Top', children })],
      menuStyles: { staticMenuItem: { fontBold: true } },
    });
    await menu.hover('Top');
    const before = elementsIn(menu);
    reads = 0;
    await menu.set({ disappearAfter: 900, label: 'Main', dynamicVerticalOffset: 3, theme: 'none' });
    expect(reads).to.equal(0);
    expect(areSame(elementsIn(menu), before)).to.equal(true);
  });
});

inBothModes('reading a property', (mount) => {
  it('tells of new items at once, and changes nothing', async () => {
    const menu = await mount({ items: siteItems(), selectedPath: 'Music/Jazz' });
    const { element } = menu;
    await menu.focus('Music');
    await press('ArrowRight');
    element.items = links('Other');
    expect([element.selectedPath, element.findItem('Other')?.text]).to.eql(['', 'Other']);
    await menu.set({ items: siteItems() });
    expect([element.selectedPath, menu.focused]).to.eql(['Music/Jazz', 'Classical']);
  });
});
