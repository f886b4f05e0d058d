import { upgradeMenus } from '../../../src/upgrade/index.js';
import {
  activeElement,
  addMarkup,
  addStyles,
  afterThisTest,
  box,
  expect,
  hover,
  inBothUpgrades,
  isShown,
  moveAway,
  press,
  serveMenu,
  settle,
  siteItems,
} from '../../support/browser.js';
import { servedList } from '../../support/served/markup.js';

const linkTo = (menu, text) =>
  [...menu.element.querySelectorAll('a')].find((link) => link.textContent === text);

async function expectOriginalScriptToWork(menu) {
  await moveAway();
  await hover(linkTo(menu, 'Music'));
  expect(window.heard).to.include('mouseover');
  expect(isShown(linkTo(menu, 'Jazz'))).to.equal(true);
  expect(menu.element.querySelector(':popover-open')).to.equal(null);
}

function breakMethod(owner, name) {
  const method = owner[name];
  owner[name] = () => {
    throw new Error('It broke.');
  };
  const mend = () => (owner[name] = method);
  afterThisTest(mend);
  return mend;
}

inBothUpgrades('an upgrade', (mount, _view, render) => {
  it("keeps each id and class, and the items' own markup", async () => {
    const items = [
      ...siteItems(),
      { text: '<table><tr><td><img alt="New"></td></tr></table>', navigateUrl: '/new' },
    ];
    const menu = await serveMenu(render(items));
    const elements = [...menu.element.querySelectorAll('*')];
    const ids = elements.map(({ id }) => id);
    const read = () => [
      elements.map((element, at) => [ids[at] && element.id, element.className, element.parentNode]),
      menu.element.querySelector('[href="/new"]').innerHTML,
    ];
    const before = read();
    await menu.upgrade();
    expect(read()).to.eql(before);
    expect(menu.element.querySelectorAll('*')).to.have.length(elements.length);
  });

  it('stops the original script', async () => {
    const menu = await mount({ items: siteItems() });
    await menu.hover('Music', 'Rock');
    await menu.focus('Rock');
    await press('ArrowDown');
    expect(window.heard).to.eql([]);
  });

  it('takes over a menu that the original script has open', async () => {
    const menu = await serveMenu(render(siteItems()));
    await hover(linkTo(menu, 'Music'));
    await menu.upgrade();
    await menu.hover('Home');
    expect([isShown(linkTo(menu, 'Jazz')), menu.item('Music').ariaExpanded]).to.eql([
      false,
      'false',
    ]);
  });

  it('gives the same objects a second time', async () => {
    const menu = await mount({ items: siteItems() });
    expect(upgradeMenus()).to.have.ordered.members([menu.upgraded]);
    expect(upgradeMenus(menu.root)).to.have.ordered.members([menu.upgraded]);
  });

  for (const pattern of ['menubar', 'disclosure']) {
    it(`as a ${pattern} is undone by destroy(), even while open`, async () => {
      const menu = await serveMenu(render(siteItems()));
      const html = menu.element.innerHTML;
      await menu.upgrade({ pattern, label: 'Main', skipLinkText: 'Skip', scrollUpText: 'Up' });
      await menu.hover('Music', 'Rock', 'Punk');
      menu.upgraded.destroy();
      await settle();
      expect(menu.element.innerHTML).to.equal(html);
      await expectOriginalScriptToWork(menu);
    });
  }

  it('that throws halfway puts the menu back, with one error', async () => {
    const menu = await serveMenu(render(siteItems()));
    const html = menu.element.innerHTML;
    const mend = breakMethod(Element.prototype, 'checkVisibility');
    await menu.upgrade();
    mend();
    await menu.upgrade();
    expect([menu.upgraded, menu.element.innerHTML]).to.eql([undefined, html]);
    expect(menu.errors).to.eql([
      {
        code: 'upgrade',
        message: 'The menu "Nav" was left as it is, because upgrading it failed: It broke.',
      },
    ]);
    await expectOriginalScriptToWork(menu);
  });

  it('that throws as a pop-out opens puts the menu back too', async () => {
    const menu = await mount({ items: siteItems() });
    breakMethod(HTMLElement.prototype, 'showPopover');
    await menu.hover('Music');
    expect(menu.errors).to.have.length(1);
    await expectOriginalScriptToWork(menu);
  });

  describe('after a refresh of its UpdatePanel', () => {
    async function refresh(menu, items) {
      window.refreshPanel(menu.element, render(items));
      await menu.upgrade();
    }

    it('is done again with the same options, and focus is back on the same item', async () => {
      const menu = await mount({ items: siteItems(), upgrade: { label: 'Main' } });
      await menu.focus('Music');
      await press('ArrowRight', 'ArrowDown');
      const [home, ...rest] = siteItems();
      await refresh(menu, [home, { text: 'New' }, ...rest]);
      expect([menu.root.ariaLabel, menu.focused, menu.openPath]).to.eql([
        'Main',
        'Rock',
        ['Music'],
      ]);
    });

    it('focuses a neighbor when the item is gone', async () => {
      const menu = await mount({ items: siteItems() });
      await menu.focus('Help');
      await refresh(menu, siteItems().slice(0, 3));
      expect(menu.focused).to.equal('Movies');
    });

    it('leaves focus that is elsewhere', async () => {
      const menu = await mount({ items: siteItems() });
      await menu.focus('Help');
      menu.after.focus();
      await refresh(menu, siteItems());
      expect(activeElement()).to.equal(menu.after);
    });
  });
});

describe("a List's start-up call", () => {
  const served = servedList(siteItems(), { orientation: 'horizontal' });

  it('that comes after the upgrade spoils nothing', async () => {
    const menu = await (await serveMenu({ ...served, script: '' })).upgrade();
    window.eval(served.script);
    await settle();
    await menu.hover('Music');
    expect([menu.openPath, menu.tabStops, window.heard]).to.eql([['Music'], ['Home'], []]);
    expect(menu.bar.ariaOrientation).to.equal('horizontal');
    await expect(menu.element).to.be.accessible();
  });

  it('is stopped too when the site has since put a button before the list', async () => {
    const menu = await serveMenu(served);
    menu.root.prepend(document.createElement('button'));
    await menu.upgrade();
    await menu.focus('Music');
    await press('ArrowDown');
    expect([menu.focused, window.heard]).to.eql(['Classical', []]);
  });

  it('that never ran is made up for', async () => {
    const started = await serveMenu(served);
    const sizeOf = (root) => [box(root).width, box(root).height];
    const size = sizeOf(started.root);
    started.stage.remove();
    delete window.Sys;
    const stage = addMarkup(`${served.html}<script>${served.script}</script>`);
    const html = stage.innerHTML;
    const [menu] = upgradeMenus(stage);
    expect(sizeOf(menu.element)).to.eql(size);
    menu.destroy();
    expect(stage.innerHTML).to.equal(html);
  });

  it('that the site has turned off is not', () => {
    window.Sys = { WebForms: { Menu: '' } };
    addStyles(served.css);
    const stage = addMarkup(`${served.html}<script>${served.script}</script>`);
    const { height } = box(stage);
    const [menu] = upgradeMenus(stage);
    afterThisTest(menu.destroy);
    expect(box(stage).height).to.equal(height);
  });
});
