import {
  box,
  DIRECTIONS,
  expect,
  expectOneError,
  focusedName,
  inBothModes,
  itWith,
  numberedItems,
  open,
  press,
  settle,
  until,
} from '../../support/browser.js';

const FILES = [{ text: 'Notes' }, { text: 'Plans' }];
const RETRY = 'Could not load. Try again';

inBothModes('children on demand', (mount) => {
  /** `menu.loads` has each call of loadChildren, which waits until the test ends it. */
  async function mountLazy(options) {
    const loads = [];
    const loadChildren = (item, { signal }) =>
      new Promise((resolve, reject) => {
        const end = (how) => (value) => (how(value), settle());
        loads.push({ item, signal, resolve: end(resolve), reject: end(reject) });
      });
    const items = [
      { text: 'Recent', lazy: true },
      { text: 'Shared', lazy: true },
      { text: 'Help' },
    ];
    return Object.assign(await mount({ items, loadChildren, ...options }), { loads });
  }

  const announced = (menu) => menu.view.querySelector('[role=status]').textContent;

  it('shows an arrow, and loads nothing until the item opens', async () => {
    const menu = await mountLazy();
    expect([menu.item('Recent').ariaHasPopup, menu.loads]).to.eql(['menu', []]);
    await menu.hover('Recent');
    expect(menu.loads).to.have.length(1);
    expect(menu.loads[0].item).to.equal(menu.element.items[0]);
  });

  it('shows a loading row, which a live region that was already there announces', async () => {
    const menu = await mountLazy();
    const region = menu.view.querySelector('[role=status]');
    await menu.hover('Recent');
    expect([menu.texts('Recent'), region.textContent]).to.eql([['Loading…'], 'Loading…']);
    expect(region.isConnected).to.equal(true);
    await expect(menu.element).to.be.accessible();
    await menu.click('Loading…');
    expect(menu.log).to.eql(['menu-open Recent']);
    await menu.loads[0].resolve(FILES);
    expect([menu.texts('Recent'), announced(menu)]).to.eql([['Notes', 'Plans'], 'Items loaded: 2']);
  });

  for (const { dir, forward } of DIRECTIONS) {
    it(`moves focus to the first child when it arrives (${dir})`, async () => {
      const menu = await mountLazy({ dir });
      await menu.focus('Recent');
      await press(forward);
      await menu.loads[0].resolve([{ type: 'heading', text: 'Today' }, ...FILES]);
      expect(menu.focused).to.equal('Notes');
      await press('Enter');
      expect(menu.element.selectedItem).to.equal(FILES[0]);
    });
  }

  it('takes no focus when hover opened it', async () => {
    const menu = await mountLazy();
    menu.before.focus();
    await menu.hover('Recent');
    await menu.loads[0].resolve(FILES);
    expect(focusedName()).to.equal('Before');
  });

  itWith('touch')('loads on a tap', async () => {
    const menu = await mountLazy();
    await menu.tap('Recent');
    await menu.loads[0].resolve(FILES);
    await menu.tap('Plans');
    expect(menu.element.selectedPath).to.equal('Recent/Plans');
  });

  it('loads each item once, whatever else changes', async () => {
    const menu = await mountLazy();
    await open(menu, 'Recent');
    await menu.set({ label: 'Files' });
    await menu.loads[0].resolve(FILES);
    menu.element.closeSubmenus();
    await menu.set({ orientation: 'horizontal', items: [...menu.element.items] });
    await open(menu, 'Recent');
    expect([menu.loads.length, menu.loads[0].signal.aborted]).to.eql([1, false]);
    expect(menu.element.findItem('Recent/Plans')).to.equal(FILES[1]);
  });

  it('loads again for a new item object', async () => {
    const menu = await mountLazy();
    await open(menu, 'Recent');
    await menu.loads[0].resolve(FILES);
    await menu.set({ items: [{ text: 'Recent', lazy: true }] });
    await menu.loads[1].resolve([{ text: 'Newer' }]);
    expect(menu.texts('Recent')).to.eql(['Newer']);
  });

  for (const [reason, act] of [
    ['the pop-out closes', (menu) => menu.element.closeSubmenus()],
    ['another opens', (menu) => menu.element.openSubmenu('Shared')],
    ['the item goes', (menu) => menu.set({ items: [{ text: 'Help' }] })],
    ['the menu is removed', (menu) => menu.element.remove()],
  ]) {
    it(`aborts quietly when ${reason}`, async () => {
      const menu = await mountLazy();
      await open(menu, 'Recent');
      await act(menu);
      await settle();
      const [{ signal, reject }] = menu.loads;
      expect(signal.aborted).to.equal(true);
      await reject(signal.reason);
      expect(menu.errors).to.eql([]);
    });
  }

  it('drops the answer to an aborted load, and asks again', async () => {
    const menu = await mountLazy();
    await open(menu, 'Recent');
    await menu.hover('Help', 'Recent');
    await menu.loads[0].resolve([{ text: 'Stale' }]);
    expect(menu.texts('Recent')).to.eql(['Loading…']);
    await menu.loads[1].resolve(FILES);
    expect(menu.texts('Recent')).to.eql(['Notes', 'Plans']);
  });

  for (const [way, retry] of [
    ['Enter', () => press('Enter')],
    ['a click', (menu) => menu.click(RETRY)],
  ]) {
    it(`reports each failure, and offers a row that retries on ${way}`, async () => {
      const menu = await mountLazy();
      await menu.focus('Recent');
      await press('ArrowRight');
      for (const attempt of [0, 1]) {
        await menu.loads[attempt].reject(new Error('Offline'));
        expectOneError(menu, 'load-children', 'Recent', 'Offline');
        expect([menu.focused, announced(menu)]).to.eql([RETRY, RETRY]);
        await retry(menu);
      }
      await menu.loads[2].resolve(FILES);
      expect([menu.focused, menu.log]).to.eql(['Notes', []]);
    });
  }

  const loop = { text: 'Loop' };
  loop.children = [loop];
  for (const [fault, loadChildren] of [
    ['is missing', undefined],
    ['throws', () => JSON.parse('')],
    ['gives no array', async () => ({ items: FILES })],
    ['gives a cycle', () => [loop]],
  ]) {
    it(`keeps the rest of the menu when loadChildren ${fault}`, async () => {
      const menu = await mountLazy({ loadChildren });
      await open(menu, 'Recent');
      expectOneError(menu, 'load-children', 'Recent');
      expect([menu.texts(), menu.texts('Recent')]).to.eql([['Recent', 'Shared', 'Help'], [RETRY]]);
    });
  }

  it('says so when there are none, and no path finds that row', async () => {
    const menu = await mountLazy({ loadChildren: () => [] });
    await open(menu, 'Recent');
    expect([menu.texts('Recent'), announced(menu)]).to.eql([['No items'], 'No items']);
    expect(menu.element.findItem('Recent/No items')).to.equal(null);
  });

  it('loads level after level, for items in markup, in an accordion', async () => {
    const menu = await mountLazy({
      markup:
        '<asp-menu submenu-layout="inline"><asp-menu-item text="Disk" lazy></asp-menu-item></asp-menu>',
      items: undefined,
    });
    await menu.click('Disk');
    await menu.loads[0].resolve([{ text: 'Users', lazy: true }]);
    await menu.click('Users');
    await menu.loads[1].resolve(FILES);
    expect(menu.texts('Users')).to.eql(['Notes', 'Plans']);
  });

  it('loads at once the children that belong to a static level', async () => {
    const menu = await mountLazy({
      items: [{ text: 'Recent', lazy: true }],
      staticDisplayLevels: 2,
    });
    await menu.loads[0].resolve(FILES);
    expect(menu.texts()).to.eql(['Recent', 'Notes', 'Plans']);
  });

  it('holds a selectedPath, with no error, until its item has loaded', async () => {
    const menu = await mountLazy({ selectedPath: 'Recent/Plans' });
    await open(menu, 'Recent');
    await menu.loads[0].resolve(FILES);
    expect([menu.selected, menu.errors]).to.eql([['Plans'], []]);
  });
});

const link = (text) => ({ text, navigateUrl: `/${text.toLowerCase()}` });

const GROUPED = [
  link('Home'),
  { type: 'heading', text: 'Guides' },
  link('Setup'),
  link('Usage'),
  { type: 'separator' },
  { type: 'heading', text: 'Size' },
  { type: 'radio', text: 'Small' },
];

inBothModes('for a screen reader, children on demand', (mount) => {
  async function mountLazy(options) {
    let arrive;
    const loadChildren = () => new Promise((resolve) => (arrive = resolve));
    const menu = await mount({ items: [{ text: 'Recent', lazy: true }], loadChildren, ...options });
    const status = () => menu.view.querySelector('[role=status]');
    return { menu, status, arrive: () => (arrive(GROUPED), settle()) };
  }

  it('say "Loading" by the focused row alone, and then, once, how many came', async () => {
    const { menu, status, arrive } = await mountLazy({ loadedText: '{0} Einträge' });
    await menu.focus('Recent');
    await press('ArrowRight');
    expect([menu.focused, status().textContent]).to.eql(['Loading…', '']);
    await arrive();
    expect(status().textContent).to.equal('4 Einträge');
    await press('Escape', 'ArrowRight');
    expect([menu.focused, status().textContent]).to.eql(['Home', '']);
  });

  it('are announced, unseen, from within the drawer, which silences all else', async () => {
    const { menu, status, arrive } = await mountLazy({ overflow: 'drawer', collapseBelow: 'lg' });
    await menu.tabIn();
    await press('Enter');
    await menu.focus('Recent');
    await press('Enter');
    await arrive();
    expect(status().closest(':modal')).not.to.equal(null);
    expect([status().textContent, box(status()).width]).to.eql(['Items loaded: 4', 1]);
  });
});

inBothModes('lazy children past a limit', (mount) => {
  for (const [kind, loadChildren] of Object.entries({
    'that hold their parent': (parent) => [parent],
    'that are too many with the rest': () => numberedItems(150_000),
  })) {
    it(`${kind} cost their own branch alone`, async () => {
      const items = [
        { text: 'Lazy', lazy: true },
        { text: 'Other', children: numberedItems(60_000) },
      ];
      const menu = await mount({ items, loadChildren });
      await open(menu, 'Lazy');
      await until(() => menu.errors.length);
      expectOneError(menu, 'load-children', '"Lazy"', 'limit');
      expect([menu.texts(), menu.texts('Lazy')]).to.eql([
        ['Lazy', 'Other'],
        ['Could not load. Try again'],
      ]);
    });
  }
});
