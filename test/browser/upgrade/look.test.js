import {
  box,
  expect,
  holdClock,
  hover,
  inBothUpgrades,
  isOnScreen,
  isReachable,
  isShown,
  moveAway,
  numberedItems,
  press,
  serveMenu,
  setViewport,
  siteItems,
  until,
} from '../../support/browser.js';
import { servedList, servedTable } from '../../support/served/markup.js';
import { adapterList, sharePointList } from '../../support/served/other-markup.js';

const ACROSS = { orientation: 'horizontal' };
const LOOK = [
  'backgroundColor',
  'color',
  'borderTop',
  'borderLeft',
  'padding',
  'overflow',
  'boxShadow',
];

const linkTo = (menu, text) =>
  [...menu.element.querySelectorAll('li > *, td > a')].find(
    (link) => link.textContent.trim() === text,
  );

function appearanceOf(element) {
  const { x, y, width, height } = box(element);
  const style = getComputedStyle(element);
  return [...[x, y, width, height].map(Math.round), ...LOOK.map((name) => style[name])];
}

describe('the pop-outs of an upgraded list', () => {
  for (const [name, served, styles] of [
    ['a List', servedList(siteItems(), ACROSS), ''],
    [
      "a List with the browser's indent",
      { ...servedList(siteItems()), css: '#Nav a { display: block }' },
      '',
    ],
    [
      'a List with offsets, a border and a width in percent',
      servedList(siteItems(), ACROSS),
      '#Nav ul.dynamic { margin: 4px 0 0 9px; border: 3px solid red; padding: 5px; width: 180%; color: teal }',
    ],
    ["the adapter's list, which only :hover opens", adapterList(siteItems()), ''],
  ]) {
    it(`keep their size, look and place in ${name}, by mouse and by key`, async () => {
      const menu = await serveMenu(served, { styles });
      const texts = ['Music', 'Rock'];
      const appearances = () =>
        texts.map((text) => appearanceOf(linkTo(menu, text).nextElementSibling));
      for (const text of texts) await hover(linkTo(menu, text));
      const before = appearances();
      await moveAway();

      await menu.upgrade();
      await menu.focus('Music');
      await press('Enter', 'ArrowDown', 'Enter');
      expect(menu.popouts.map((popout) => popout.matches(':popover-open'))).to.eql([true, true]);
      expect(appearances()).to.eql(before);
      await press('Escape', 'Escape');
      await menu.hover(...texts);
      expect(appearances()).to.eql(before);
    });
  }

  it("stay closed after Escape, though the site's :hover would show them", async () => {
    const menu = await (await serveMenu(adapterList(siteItems()))).upgrade();
    await menu.hover('Music');
    const popout = menu.popout('Music');
    await press('Escape');
    expect(isShown(popout)).to.equal(false);
  });

  it('go on growing with a hover style', async () => {
    const styles = '#Nav a.dynamic.highlighted { letter-spacing: 4px }';
    const menu = await (await serveMenu(servedList(siteItems()), { styles })).upgrade();
    await menu.hover('Music');
    const { width } = box(menu.popout('Music'));
    await menu.hover('Classical');
    expect(box(menu.popout('Music')).width).to.be.above(width + 20);
  });
});

describe("SharePoint's own script", () => {
  it('is silenced even when it starts late, and still sizes the pop-outs', async () => {
    const menu = await (await serveMenu(sharePointList(siteItems()))).upgrade();
    const heard = [];
    const widthOf = (cell, width) => (cell.querySelector('ul').style.width = width);
    const component = Object.create({
      showSubMenu: () => heard.push('show'),
      showSubMenuCore: (cell) => widthOf(cell, '222px'),
      hideSubMenuCore: (cell) => widthOf(cell, ''),
    });
    menu.root.control = component;
    menu.root.querySelector('ul').addEventListener('mouseover', () => component.showSubMenu());
    await menu.hover('Music');
    expect([heard, box(menu.popout('Music')).width]).to.eql([[], 222]);
    menu.upgraded.destroy();
    await hover(linkTo(menu, 'Home'));
    expect(heard).to.include('show');
  });
});

describe("a Table's panel", () => {
  const upgraded = async (items, options, styles) =>
    (await serveMenu(servedTable(items, options), { styles })).upgrade();

  it('stands where the Table script put it, as tall as that made it', async () => {
    const styles = 'div.Nav_0 { border: 2px solid; padding: 5px }';
    const menu = await upgraded(siteItems(), { ...ACROSS, offset: [7, 3] }, styles);
    await menu.hover('Music', 'Rock');
    const [music, rock] = ['Music', 'Rock'].map((text) => box(menu.item(text).closest('table')));
    const [first, second] = menu.popouts.map(box);
    const content = box(menu.popouts[0].firstElementChild).height;
    const expected = [
      [first.left, music.left + 7],
      [first.top, music.bottom + 3],
      [first.height, content + 2 * 2 + 4 * 5],
      [second.left, rock.right + 7 + 2],
      [second.top, rock.top + 3 - 2],
    ];
    for (const [actual, wanted] of expected) expect(actual).to.be.closeTo(wanted, 1);
  });

  it('turns to the left at the edge of the window, and slides up at its bottom', async () => {
    const menu = await upgraded(siteItems(), {}, '#Nav { margin: 470px 0 0 auto }');
    await menu.hover('Music');
    const panel = box(menu.popout('Music'));
    expect(panel.right).to.be.closeTo(box(menu.root).left, 1);
    expect(panel.bottom).to.be.closeTo(document.scrollingElement.clientHeight, 1);
  });

  it('scrolls by its own images when it is taller than the window', async () => {
    const menu = await upgraded([{ text: 'Many', children: numberedItems(30) }], ACROSS);
    await menu.hover('Many');
    const panel = menu.popout('Many');
    const [up, down] = ['Up', 'Dn'].map((end) => document.getElementById(panel.id + end));
    expect([isOnScreen(panel), isShown(up), isReachable(down)]).to.eql([true, false, true]);
    await hover(down);
    await until(() => !isShown(down));
    expect([isReachable(menu.item('Item 30')), isReachable(up)]).to.eql([true, true]);
    expect(window.heard).to.eql([]);
  });

  it('takes the hover classes, and gives back only those that it lacked', async () => {
    const menu = await upgraded(siteItems());
    const classesOf = (text) =>
      [menu.item(text).closest('table'), menu.item(text)].map((part) => part.className);
    await menu.hover('Music');
    expect(classesOf('Music')).to.eql(['entry Nav_2 Nav_4', 'Nav_1 entry Nav_3 highlighted']);
    await menu.hover('Jazz');
    expect(classesOf('Jazz')).to.eql(['entry Nav_2 Nav_6', 'Nav_1 entry Nav_5 highlighted']);
    expect(classesOf('Music')).to.eql(['entry Nav_2', 'Nav_1 entry']);
  });

  it('opens in the flow of the page when no stylesheet positions it', async () => {
    const menu = await upgraded(siteItems(), { hasClasses: false });
    await menu.focus('Music');
    await press('ArrowRight');
    expect([menu.focused, menu.popout('Music').popover]).to.eql(['Classical', null]);
  });
});

inBothUpgrades('a pop-out', (mount) => {
  it('is not clipped by what holds the menu', async () => {
    const markup =
      '<div style="overflow: hidden; height: 40px; position: relative"><asp-menu></asp-menu></div>';
    const menu = await mount({ items: siteItems(), ...ACROSS, markup });
    await menu.hover('Music');
    expect(isReachable(menu.item('Jazz'))).to.equal(true);
  });

  it('stays on screen when it is long, and shows the focused item', async () => {
    const menu = await mount({ items: [{ text: 'Many', children: numberedItems(60) }] });
    await menu.focus('Many');
    await press('ArrowRight', 'End');
    expect([isOnScreen(menu.popout('Many')), isReachable(menu.item('Item 60'))]).to.eql([
      true,
      true,
    ]);
  });

  it('is skipped by the keys where the page hides an item', async () => {
    const styles =
      '#Nav :is(li, tr[id]):has([href="/home"]), [href="/classical"] { display: none !important }';
    const menu = await mount({ items: siteItems(), styles });
    await menu.tabIn();
    expect(menu.focused).to.equal('Music');
    await press('ArrowRight');
    expect(menu.focused).to.equal('Rock');
  });
});

describe("branches that a site's stylesheet lays out in the page", () => {
  const IN_FLOW = '#Nav ul.dynamic { position: static !important }';
  const MUSIC_OPEN = '#Nav > ul > :nth-child(2) > ul { display: block !important }';
  const upgraded = async (styles) =>
    (await serveMenu(servedList(siteItems()), { styles })).upgrade();

  it('stay where they are when they always show, and the keys run through them', async () => {
    const menu = await serveMenu(servedList(siteItems()), { styles: IN_FLOW + MUSIC_OPEN });
    const before = appearanceOf(linkTo(menu, 'Jazz'));
    await menu.upgrade();
    await menu.focus('Music');
    await press('ArrowDown');
    expect([menu.focused, menu.item('Music').ariaExpanded]).to.eql(['Classical', null]);
    expect(appearanceOf(menu.item('Jazz'))).to.eql(before);
    await expect(menu.element).to.be.accessible();
  });

  it('open in the flow when they did', async () => {
    holdClock();
    const menu = await upgraded(IN_FLOW);
    await menu.hover('Music');
    expect(box(menu.item('Movies')).top).to.be.at.least(box(menu.item('Jazz')).bottom);
  });

  it('leave a tab stop in a menu that the page shows only later', async () => {
    const menu = await upgraded(
      '#Nav > ul { position: absolute !important } #Nav:not(.shown) > ul { display: none }',
    );
    menu.root.classList.add('shown');
    await menu.tabIn();
    expect(menu.focused).to.equal('Home');
  });

  it('make a plain item of a parent while the page keeps them from showing', async () => {
    const menu = await upgraded(
      '@media (width < 700px) { #Nav ul ul { display: none !important } }',
    );
    expect(menu.item('Movies').ariaExpanded).to.equal('false');
    await setViewport({ width: 600 });
    await until(() => menu.item('Movies').ariaExpanded === null);
  });
});
