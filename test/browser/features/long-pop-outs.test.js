import {
  box,
  expect,
  inBothModes,
  isReachable,
  listen,
  numberedItems,
  settle,
} from '../../support/browser.js';

inBothModes('a pop-out of 1,000 rows', (mount) => {
  const rowCount = (menu) => menu.view.querySelectorAll('.dynamic[data-part=item]').length;

  /** `whenFirstShown` runs in the task that opens it, before the far rows can have come. */
  async function openWith(children, whenFirstShown) {
    const menu = await mount({ items: [{ text: 'Long', children }], orientation: 'horizontal' });
    await menu.focus('Long');
    listen(menu.element, 'menu-open', () => whenFirstShown(menu), { once: true });
    menu.element.openSubmenu('Long');
    await settle();
    return menu;
  }

  it('shows before it has them all, and keeps its width as they come', async () => {
    const children = numberedItems(1000);
    children[400].text = 'i'.repeat(45);
    children[700].text = 'W'.repeat(20);
    children[900] = { text: 'W'.repeat(19), badge: 'A badge' };
    let first;
    const menu = await openWith(children, (early) => {
      first = { rows: rowCount(early), width: box(early.part('popout')).width };
    });
    expect(first.rows).to.be.within(40, 100);
    expect(box(menu.popout('Long')).width).to.equal(first.width);
    expect(menu.texts('Long').map((text) => text.replace('A badge', ''))).to.eql(
      children.map(({ text }) => text),
    );
  });

  for (const [key, found] of [
    ['End', 'Item 1000'],
    ['z', 'Zebra'],
  ]) {
    it(`answers ${key} before then`, async () => {
      const children = numberedItems(1000).with(800, { text: 'Zebra' });
      const menu = await openWith(children, (early) => {
        const row = early.item('Item 1');
        row.focus();
        row.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
      });
      expect([menu.focused, isReachable(menu.item(found))]).to.eql([found, true]);
    });
  }
});
