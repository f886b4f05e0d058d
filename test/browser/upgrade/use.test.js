import {
  activeElement,
  box,
  click,
  DIRECTIONS,
  expect,
  expectSteps,
  focusedName,
  frames,
  holdClock,
  hover,
  inBothUpgrades,
  isReachable,
  itWith,
  listen,
  moveAway,
  press,
  serveMenu,
  settle,
  siteItems,
  textOf,
  type,
  until,
} from '../../support/browser.js';
import { servedList, servedTable } from '../../support/served/markup.js';
import { adapterList, sharePointList } from '../../support/served/other-markup.js';

const ACROSS = { orientation: 'horizontal' };
const SHOP = [
  { text: 'Shop', value: 's', selectable: true, children: [{ text: 'Tea', value: "it's 5%" }] },
];
const postBackTo = (argument) => ({ target: 'ctl00$Nav', argument });

/** A script URL runs in a later task, so a second postback would come as late. */
async function postBacksOnceSent() {
  await until(() => window.postBacks.length);
  await frames(3);
  return window.postBacks;
}

describe('axe finds nothing, closed or open,', () => {
  for (const [name, served] of Object.entries({
    'a List': servedList(siteItems()),
    'a Table': servedTable(siteItems(), ACROSS),
    'a Table of two static levels': servedTable(siteItems(), { staticDisplayLevels: 2 }),
    "SharePoint's list": sharePointList(siteItems(), { staticDisplayLevels: 2 }),
    "the adapter's list": adapterList(siteItems()),
    "the adapter's list, started in a wrapper": {
      ...adapterList(siteItems(), { isWrapped: true }),
      script: servedList([]).script,
    },
  })) {
    for (const pattern of ['menubar', 'disclosure']) {
      it(`in ${name} as a ${pattern}`, async () => {
        const menu = await (await serveMenu(served)).upgrade({ pattern, label: 'Main' });
        const options = { ignoredRules: ['color-contrast'] };
        await expect(menu.element).to.be.accessible(options);
        await menu.hover('Music', 'Rock');
        expect(menu.openPath).to.include('Rock');
        await expect(menu.element).to.be.accessible(options);
      });
    }
  }
});

inBothUpgrades('what assistive technology is told', (mount) => {
  it('a role and states on every item from the start', async () => {
    const menu = await mount({ items: siteItems(), upgrade: { currentUrl: '/classical' } });
    const links = [...menu.element.querySelectorAll('li > a, td > a')];
    const having = (selector) =>
      links
        .filter((link) => link.matches(selector))
        .map(textOf)
        .sort();
    expect(having('[role=menuitem]')).to.have.length(16);
    expect(having('[aria-haspopup=menu][aria-expanded=false]')).to.eql([
      'Metal',
      'Movies',
      'Music',
      'Rock',
    ]);
    expect(having('[aria-disabled=true]')).to.eql(['Archive', 'Drama']);
    expect(having('[aria-current=page]')).to.eql(['Classical']);
    expect(having('[tabindex="0"]')).to.eql(['Home']);
    expect(having('[title]')).to.eql([]);
  });

  it('a name for an item that is only a picture, and none for a blank one', async () => {
    const icon = { text: '<i style="padding: 8px"></i>', navigateUrl: '/cart', toolTip: 'Cart' };
    const menu = await mount({ items: [icon, { text: '', selectable: false }] });
    const [cart, blank] = menu.element.querySelectorAll('[data-part=item]');
    expect([cart.ariaLabel, blank.role]).to.eql(['Cart', 'separator']);
  });
});

describe("the server's selected link", () => {
  it('is the current page, unless another link is', async () => {
    const chosen = { text: 'Chosen', navigateUrl: '/rewritten', selected: true };
    const alone = await (await serveMenu(servedList([chosen]))).upgrade();
    expect(alone.item('Chosen').ariaCurrent).to.equal('page');
    alone.stage.remove();
    const here = { text: 'Here', navigateUrl: location.href };
    const menu = await (await serveMenu(servedList([chosen, here]))).upgrade();
    expect(menu.items.map((item) => item.ariaCurrent)).to.eql([null, 'page']);
  });
});

inBothUpgrades('a postback', (mount) => {
  it('is sent once by a click, and does not follow "#"', async () => {
    const menu = await mount({ items: SHOP });
    await menu.hover('Shop');
    await menu.click('Tea');
    expect(await postBacksOnceSent()).to.eql([postBackTo("s\\it's 5%")]);
    expect(menu.followed).to.eql([]);
    const [{ item, valuePath }] = menu.detailsOf('menu-item-click');
    expect([item, valuePath]).to.have.ordered.members([
      menu.upgraded.items[0].children[0],
      "s/it's 5%",
    ]);
  });

  it('is sent once by Enter on a parent', async () => {
    const menu = await mount({ items: SHOP });
    await menu.focus('Shop');
    await press('Enter');
    expect(await postBacksOnceSent()).to.eql([postBackTo('s')]);
  });

  for (const pattern of ['menubar', 'disclosure']) {
    itWith('touch')(`is sent by the second tap on a parent in a ${pattern}`, async () => {
      const menu = await mount({ items: SHOP, upgrade: { pattern } });
      await menu.tap('Shop');
      expect(menu.openPath).to.eql(['Shop']);
      await menu.tap('Shop');
      expect(await postBacksOnceSent()).to.eql([postBackTo('s')]);
    });
  }

  it('is not sent when a listener cancels the click', async () => {
    const menu = await mount({ items: [{ text: 'No' }, { text: 'Yes' }] });
    listen(menu.root, 'menu-item-click', (event) => {
      if (event.detail.item.text === 'No') event.preventDefault();
    });
    await menu.click('No');
    await menu.click('Yes');
    expect(await postBacksOnceSent()).to.eql([postBackTo('Yes')]);
  });
});

inBothUpgrades("the site's own markup and scripts", (mount) => {
  it('a link in the text of an item is that item', async () => {
    const items = [{ text: '<a href="/inner">Inner</a>', selectable: false }, { text: 'Next' }];
    const menu = await mount({ items });
    await menu.tabIn();
    await press('Enter');
    expect(menu.followed).to.eql(['/inner']);
  });

  it('a field in an item keeps its clicks and keys', async () => {
    const text = '<input type="checkbox" aria-label="All"><input aria-label="Find">';
    const menu = await mount({ items: [{ text, selectable: false }, { text: 'Next' }] });
    const [checkbox, field] = menu.element.querySelectorAll('input');
    await click(checkbox);
    await click(field);
    await type('n ');
    await menu.hover('Next');
    await type('n');
    expect([checkbox.checked, field.value]).to.eql([true, 'n n']);
  });

  it('a scripted mouseover opens a pop-out', async () => {
    const menu = await mount({ items: siteItems() });
    menu.item('Music').dispatchEvent(new MouseEvent('mouseover', { bubbles: true }));
    await settle();
    expect([menu.openPath, window.heard]).to.eql([['Music'], []]);
  });
});

inBothUpgrades('a mouse that rests on a menu when it is upgraded', (_mount, _view, served) => {
  for (const [path, openPath] of [
    [['Music'], ['Music']],
    [['Music', 'Rock'], ['Music']],
    [['Home'], []],
  ]) {
    it(`keeps open what shows at ${path.at(-1)}, until it leaves`, async () => {
      const music = { text: 'Music', children: [{ text: 'Rock' }] };
      const menu = await serveMenu(served([{ text: 'Home' }, music], ACROSS));
      const links = [...menu.element.querySelectorAll('a')];
      // As in the original script, a Table's panel waits for the mouse to reach it.
      const { Menu_Unhover: hide } = window;
      window.Menu_Unhover = () => {};
      window.Menu_HideItems = () => hide(document.getElementById('Navn1'));
      for (const text of path) await hover(links.find((link) => link.textContent === text));
      const clock = holdClock();
      await menu.upgrade();
      await clock.tick(2000);
      expect(menu.openPath).to.eql(openPath);
      await moveAway();
      await clock.tick(2000);
      expect(menu.openPath).to.eql([]);
    });
  }
});

describe('an upgraded Table', () => {
  it("opens when a script calls an item's onmouseover", async () => {
    const menu = await (await serveMenu(servedTable(siteItems()))).upgrade();
    document.getElementById('Navn1').onmouseover();
    await settle();
    expect([menu.openPath, window.heard]).to.eql([['Music'], []]);
  });

  it('opens by a click on the arrow beside a link', async () => {
    const menu = await (await serveMenu(servedTable(SHOP))).upgrade({ openOn: 'click' });
    await click(menu.root.querySelector('img'));
    expect([menu.openPath, menu.log]).to.eql([['Shop'], ['menu-open Shop']]);
  });
});

for (const { dir, end } of DIRECTIONS) {
  inBothUpgrades(`disclosure navigation, ${dir}`, (mount) => {
    const mountBar = () =>
      mount({ items: siteItems(), ...ACROSS, dir, upgrade: { pattern: 'disclosure' } });

    it('lets Tab go through links, toggles and open pop-outs', async () => {
      const menu = await mountBar();
      await menu.focus('Music');
      await expectSteps(menu, [
        ['Tab', 'Movies'],
        ['Tab', 'Expand Movies'],
        ['Space', 'Expand Movies', 'Movies'],
        ['Tab', 'Action', 'Movies'],
        ['Shift+Tab', 'Expand Movies', 'Movies'],
        ['ArrowDown', 'Action', 'Movies'],
        ['End', 'Musical', 'Movies'],
        ['Tab', 'Archive'],
        ['Tab', 'Help'],
        ['Tab', 'After'],
      ]);
    });

    it("shows a toggle only while it has focus, at its link's end", async () => {
      const menu = await mountBar();
      await menu.focus('Movies');
      const link = menu.item('Movies');
      expect(isReachable(link.nextElementSibling)).to.equal(false);
      await press('Tab');
      expect([focusedName(), isReachable(activeElement())]).to.eql(['Expand Movies', true]);
      expect(box(activeElement())[end]).to.be.closeTo(box(link.closest('li, tr'))[end], 1);
    });
  });
}

describe("a heading with a list of links, in the adapter's list,", () => {
  async function upgraded(styles, pattern) {
    const served = adapterList([{ text: 'Shop', children: [{ text: 'Drinks', children: LINKS }] }]);
    const html = served.html.replace(/<span[^>]*>Drinks<\/span>/, '<h2>Drinks</h2>');
    return (await serveMenu({ ...served, html }, { styles })).upgrade({ pattern });
  }
  const LINKS = ['Tea', 'Coffee'].map((text) => ({ text, navigateUrl: `/${text}` }));

  it('opens its pop-out by key', async () => {
    const menu = await upgraded('');
    await menu.focus('Shop');
    await press('Enter', 'Enter', 'ArrowDown', 'Enter');
    expect(menu.followed).to.eql(['/Coffee']);
  });

  for (const pattern of ['menubar', 'disclosure']) {
    it(`is passed over in a ${pattern} when its links always show`, async () => {
      const menu = await upgraded('#Nav h2 + ul { display: block; position: static }', pattern);
      await menu.focus('Shop');
      await press('Enter');
      if (pattern === 'disclosure') await press('Tab');
      expect(menu.focused).to.equal('Tea');
      await expect(menu.element).to.be.accessible();
    });
  }
});

describe('the arrow keys go the way that the items run', () => {
  const FLOATS = '#Nav ul { display: block } #Nav li { float: left }';
  for (const [name, served, dir, styles, forward] of [
    ['a List with dir="rtl" and CSS ltr', servedList, 'rtl', '#Nav { direction: ltr }', 'Left'],
    ['a List with only CSS rtl', servedList, 'ltr', '#Nav { direction: rtl }', 'Right'],
    ['a Table with only CSS rtl', servedTable, 'ltr', '#Nav { direction: rtl }', 'Left'],
    ['a list that floats left in a right-to-left page', adapterList, 'rtl', FLOATS, 'Right'],
  ]) {
    it(`in ${name}`, async () => {
      const menu = await (await serveMenu(served(siteItems(), ACROSS), { dir, styles })).upgrade();
      await menu.focus('Home');
      await press(`Arrow${forward}`);
      expect(menu.focused).to.equal('Music');
    });
  }

  it('in a vertical List, whose pop-outs open by dir', async () => {
    const styles = '#Nav { direction: ltr }';
    const menu = await (await serveMenu(servedList(siteItems()), { dir: 'rtl', styles })).upgrade();
    await menu.focus('Music');
    await press('ArrowLeft');
    expect(box(menu.popout('Music')).right).to.be.closeTo(box(menu.item('Music')).left, 1);
  });
});

inBothUpgrades('options', (mount) => {
  it("on the menu's root win over those of the call", async () => {
    const clock = holdClock();
    const rootAttributes = 'data-asp-label="Main" data-asp-appear-after="300"';
    const upgrade = { label: 'Other', skipLinkText: 'Overslaan' };
    const menu = await mount({ items: siteItems(), rootAttributes, upgrade });
    expect([menu.root.role, menu.root.ariaLabel]).to.eql(['navigation', 'Main']);
    await menu.hover('Music');
    expect(menu.openPath).to.eql([]);
    await clock.tick(300);
    expect(menu.openPath).to.eql(['Music']);
    menu.before.focus();
    await press('Tab');
    expect([focusedName(), isReachable(activeElement())]).to.eql(['Overslaan', true]);
  });

  it('that are bad or unknown are reported, and the menu works', async () => {
    const rootAttributes = 'data-asp-lable="Main"';
    const menu = await mount({ items: siteItems(), rootAttributes, upgrade: { pattern: 'tabs' } });
    const [bad, unknown] = menu.errors.map(({ message }) => message);
    expect(bad).to.match(/pattern cannot be "tabs"/);
    expect(unknown).to.match(/no option "data-asp-lable".*data-asp-label/);
    expect(menu.bar.role).to.equal('menubar');
  });
});
