import {
  addMarkup,
  afterThisTest,
  click,
  expect,
  frames,
  holdClock,
  inBothModes,
  itWith,
  listen,
  mountMenu,
  moveAway,
  open,
  press,
  settle,
  siteItems,
  textOf,
  until,
} from '../support/browser.js';

const highlighted = (menu) => menu.items.filter((item) => item.matches('.highlighted')).map(textOf);

async function addFrame() {
  const style = 'position: fixed; right: 0; bottom: 40px';
  const frame = addMarkup(`<iframe style="${style}" srcdoc="Hello"></iframe>`).firstChild;
  await new Promise((resolve) => frame.addEventListener('load', resolve));
  return frame;
}

inBothModes('a pop-out closes', (mount) => {
  it('on a click in a frame, also in one that had the focus before', async () => {
    const menu = await mount({ items: siteItems(), disappearAfter: -1 });
    const frame = await addFrame();
    for (let round = 0; round < 2; round++) {
      await menu.hover('Music');
      expect(menu.openPath).to.eql(['Music']);
      await click(frame);
      await until(() => !menu.openPath.length);
    }
  });

  it('and so does a collapsed menu', async () => {
    const markup = '<asp-menu style="width: 150px" overflow="collapse"></asp-menu>';
    const menu = await mount({ markup, items: siteItems(), orientation: 'horizontal' });
    await click(menu.view.querySelector('.menu-button'));
    expect(menu.texts()).to.include('Music');
    await click(await addFrame());
    await until(() => !menu.texts().length);
  });

  it("when another menu's opens, but not for an accordion", async () => {
    const options = { items: siteItems(), orientation: 'horizontal', disappearAfter: -1 };
    const [upper, lower] = [await mount(options), await mount(options)];
    const sidebar = await mount({ items: siteItems(), submenuLayout: 'inline' });
    await lower.hover('Music');
    await open(sidebar, 'Music');
    expect(lower.openPath).to.eql(['Music']);
    await upper.hover('Movies');
    expect([upper, lower, sidebar].map((menu) => menu.openPath)).to.eql([
      ['Movies'],
      [],
      ['Music'],
    ]);
  });

  for (const [when, change] of Object.entries({
    'its item scrolls out of its pane': (pane) => (pane.scrollTop = 400),
    'its container has display: none': (pane) => (pane.style.display = 'none'),
    'its container has visibility: hidden': (pane) => (pane.style.visibility = 'hidden'),
    'its container slides off the screen': (pane) => (pane.style.translate = '-200%'),
  })) {
    it(`when ${when}`, async () => {
      const pane = addMarkup('<div style="height: 600px"></div>');
      pane.style.cssText = 'height: 150px; overflow: auto';
      const menu = await mount({ items: siteItems(), parent: pane.firstChild });
      await open(menu, 'Music');
      pane.scrollTop = 20;
      await settle();
      await settle();
      expect(menu.log).to.eql(['menu-open Music']);
      change(pane);
      await until(() => menu.log.includes('menu-close Music'));
    });
  }
});

inBothModes('no highlight stays behind', (mount) => {
  const items = [{ text: 'Page', children: [{ text: 'Top', navigateUrl: '#' }] }];

  it('after a click on a link within the page', async () => {
    const menu = await mount({ items, orientation: 'horizontal' });
    await menu.hover('Page');
    await menu.click('Top');
    await moveAway();
    expect([menu.followed, highlighted(menu)]).to.eql([['#'], []]);
  });

  it('in a page that the browser keeps for Back', async () => {
    const menu = await mount({ items });
    await menu.hover('Page');
    dispatchEvent(new PageTransitionEvent('pagehide', { persisted: true }));
    await settle();
    expect([menu.openPath, highlighted(menu)]).to.eql([[], []]);
  });
});

describe('a pop-out and the history', () => {
  async function mountOpen() {
    const { href } = location;
    afterThisTest(() => history.replaceState(null, '', href));
    const menu = await mountMenu({ items: siteItems(), currentUrl: 'none' });
    history.pushState(null, '', '#next');
    await open(menu, 'Music');
    return menu;
  }

  for (const [when, go] of Object.entries({
    'on Back': () => history.back(),
    'when a router goes to another path': () => history.pushState(null, '', '/orders'),
    'when a hash router goes to another path': () => history.pushState(null, '', '#/orders'),
  })) {
    it(`closes ${when}`, async () => {
      const menu = await mountOpen();
      go();
      await until(() => !menu.openPath.length);
    });
  }

  it('stays when the page only notes a filter or a section in its URL', async () => {
    const menu = await mountOpen();
    history.replaceState(null, '', `${location.search}&sort=name#prices`);
    await frames(20);
    expect(menu.openPath).to.eql(['Music']);
  });

  // Only the Navigation API tells this from Back.
  itWith('navigationApi')('stays when a script sets the hash, until Back', async () => {
    const menu = await mountOpen();
    location.hash = 'q=jazz';
    await frames(5);
    expect(menu.openPath).to.eql(['Music']);
    history.back();
    await until(() => !menu.openPath.length);
  });
});

describe('a pop-out that is about to open on hover', () => {
  const albums = { text: 'Albums', navigateUrl: '/albums', children: [{ text: 'New' }] };
  const items = [{ text: 'Music', navigateUrl: '/music', children: [albums] }];

  async function mountWaiting(...path) {
    const clock = holdClock();
    const menu = await mountMenu({ items, appearAfter: 300 });
    // A busy Chromium raises none for a row that is removed under the mouse.
    listen(window, 'pointerleave', (event) => event.stopPropagation(), { capture: true });
    for (const text of path) {
      await clock.tick(300);
      await menu.hover(text);
    }
    return { menu, clock };
  }

  for (const path of [['Music'], ['Music', 'Albums']]) {
    for (const [when, end] of Object.entries({
      'is clicked': (menu) => menu.click(path.at(-1)),
      'is left with its page': () => dispatchEvent(new Event('pagehide')),
    })) {
      it(`stays closed when its row at level ${path.length} ${when}`, async () => {
        const { menu, clock } = await mountWaiting(...path);
        await end(menu);
        await clock.tick(1000);
        expect(menu.openPath).to.eql([]);
      });
    }
  }

  it('stays closed when Escape closes the pop-out that its row is in', async () => {
    const { menu, clock } = await mountWaiting('Music', 'Albums');
    await press('Escape');
    await clock.tick(1000);
    expect(menu.openPath).to.eql([]);
  });
});
