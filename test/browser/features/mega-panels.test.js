import {
  addStyles,
  box,
  click,
  DIRECTIONS,
  expect,
  expectSteps,
  headerItems,
  holdClock,
  hover,
  inModesAndPatterns,
  isOnScreen,
  isReachable,
  itWith,
  numberedItems,
  open,
  pointOf,
  press,
  setViewport,
} from '../../support/browser.js';

const columnsOf = (menu) =>
  new Set([...menu.view.querySelectorAll('[data-part=column]')].map((it) => box(it).left)).size;

inModesAndPatterns('a mega panel', (mount) => {
  async function mountOpen(options) {
    const menu = await mount({ items: headerItems(), ...options });
    await open(menu, 'Products');
    return menu;
  }

  for (const theme of ['default', 'original']) {
    it(`shows its groups side by side in the theme "${theme}", and axe finds nothing`, async () => {
      const menu = await mountOpen({ theme });
      const items = ['Editor', 'Preview', 'Themes', 'Ship', 'Deploy', 'Domains', 'Logs', 'Alerts'];
      expect([menu.texts('Products'), columnsOf(menu)]).to.eql([items, 3]);
      expect(menu.part('heading').textContent).to.equal('Build');
      await expect(menu.element).to.be.accessible();
      await click(menu.part('heading'));
      await menu.click('Ship');
      expect(menu.followed).to.eql(['/ship']);
    });
  }

  for (const { dir, forward, back } of DIRECTIONS) {
    it(`has Up and Down move in a column, and the other arrows between them, ${dir}`, async () => {
      const menu = await mountOpen({ dir });
      await menu.focus('Editor');
      const steps = [
        ['ArrowDown', 'Preview'],
        [forward, 'Domains'],
        ['ArrowDown', 'Ship'],
        [forward, 'Logs'],
        ['ArrowUp', 'Alerts'],
        [back, 'Domains'],
      ];
      await expectSteps(
        menu,
        steps.map((step) => [...step, 'Products']),
      );
    });
  }

  it('shares plain links among its columns', async () => {
    const menu = await mountOpen({
      items: [{ text: 'Products', columns: 3, children: numberedItems(7) }],
    });
    const firsts = menu.items.filter((item) => box(item).top === box(menu.item('Item 1')).top);
    expect(firsts.map((item) => item.textContent)).to.eql(['Item 1', 'Item 4', 'Item 6']);
  });

  itWith('narrowViewport')(
    'has fewer columns in less room, stays on screen and scrolls',
    async () => {
      const menu = await mountOpen();
      const counts = [];
      for (const width of [800, 500, 320]) {
        await setViewport({ width, height: 300 });
        counts.push(columnsOf(menu));
        expect(isOnScreen(menu.popout('Products')), `${width}px`).to.equal(true);
      }
      expect(counts).to.eql([3, 2, 1]);
      await menu.focus('Editor');
      await press('End');
      expect(isReachable(menu.item('Alerts'))).to.equal(true);
    },
  );

  it('forgives a diagonal across the bar', async () => {
    holdClock();
    const menu = await mount({ items: headerItems() });
    await menu.hover('Products');
    const [from, to] = ['Products', 'Logs'].map((text) => pointOf(menu.item(text)));
    for (let step = 1; step <= 12; step++) {
      const along = (axis) => from[axis] + ((to[axis] - from[axis]) * step) / 12;
      await hover({ x: along('x'), y: along('y') });
    }
    expect(menu.log).to.eql(['menu-open Products']);
  });

  it('has columns that the page sizes and places, and a lone link can fill one', async () => {
    addStyles(`.products[data-columns] { grid-template-columns: 200px 1fr }
      [data-part=column]:has(.promo) { grid-area: 1 / 1 / span 3; width: 150px }
      .promo { height: 100% }`);
    const [products] = headerItems();
    const children = [...products.children, { text: 'Promo', cssClass: 'promo' }];
    const menu = await mountOpen({
      items: [{ ...products, children, popOutCssClass: 'products' }],
    });
    const [first, , last] = [...menu.view.querySelectorAll('[data-part=column]')].map(box);
    const promo = box(menu.item('Promo'));
    expect([promo.top, promo.width, columnsOf(menu)]).to.eql([first.top, 150, 2]);
    expect(promo.bottom).to.be.closeTo(last.bottom, 1);
  });

  it("keeps its columns beside a site's rules for nested lists", async () => {
    const menu = await mountOpen({ cssClass: 'old' });
    const places = () => menu.items.map((item) => `${box(item).left} ${box(item).top}`);
    const before = places();
    addStyles(`.old ul ul ul:not([data-part=wrapper]), .old div div:not([data-part=heading]), :not(:defined) {
        display: none; position: absolute; left: -999em; opacity: 0 }
      .old li li:not([data-part]) { float: left; width: 20px; height: 9px }`);
    expect(places()).to.eql(before);
  });

  it('is one column in an accordion', async () => {
    const menu = await mountOpen({ submenuLayout: 'inline' });
    expect(new Set(menu.items.slice(1, 9).map((item) => box(item).left)).size).to.equal(1);
    expect(menu.texts('Products')).to.have.length(8);
    await expect(menu.element).to.be.accessible();
  });
});
