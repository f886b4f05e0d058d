import {
  addMarkup,
  addStyles,
  box,
  DIRECTIONS,
  expect,
  frames,
  inBothModes,
  itWith,
  listen,
  mountMenu,
  numberedItems,
  open,
  press,
  settle,
  until,
} from '../../../support/browser.js';
import { departments, ALL, mountIn, lineCount, expectBarFits } from './support.js';

inBothModes('overflow="more"', (mount) => {
  const mountMore = (width, options) => mountIn(mount, width, { overflow: 'more', ...options });

  for (const { dir, forward, back } of DIRECTIONS) {
    it(`keeps one line, with as many items as fit, at every width (${dir})`, async () => {
      const menu = await mountMore(760, { dir });
      expect(menu.texts()).to.eql(ALL);
      const widthOf = Object.fromEntries(ALL.map((text) => [text, box(menu.cell(text)).width]));
      for (const width of [430, 340, 250, 120, 300]) {
        await menu.resize(width);
        const kept = menu.texts().slice(0, -1);
        expect(menu.texts(), `${width}px`).to.eql([...ALL.slice(0, kept.length), 'More']);
        expect(lineCount(menu)).to.equal(1);
        expectBarFits(menu);
        const spare = width - menu.texts().reduce((sum, t) => sum + box(menu.cell(t)).width, 0);
        expect(spare - 24, 'room to spare').to.be.below(widthOf[ALL[kept.length]]);
      }
      await menu.resize(760);
      expect(menu.texts()).to.eql(ALL);
    });

    it(`reaches a moved item and its children by keyboard (${dir})`, async () => {
      const menu = await mountMore(300, { dir });
      await menu.tabIn();
      await press(back, 'ArrowUp', 'ArrowUp', forward, 'ArrowDown');
      expect([menu.openPath, menu.focused]).to.eql([['More', 'Furniture'], 'Beds']);
      await press('Enter');
      expect([menu.element.selectedPath, menu.focused]).to.eql(['Furniture/Beds', 'More']);
    });
  }

  it('holds the rest in order, for the mouse and for axe', async () => {
    const menu = await mountMore(300);
    await menu.hover('More', 'Furniture');
    expect([...menu.texts().slice(0, -1), ...menu.texts('More')]).to.eql(ALL);
    await expect(menu.element).to.be.accessible();
    await menu.click('Chairs');
    expect(menu.followed).to.eql(['/chairs']);
    expect(menu.detailsOf('menu-item-click')[0].valuePath).to.equal('Furniture/Chairs');
  });

  itWith('touch')('reaches a moved item by touch', async () => {
    const menu = await mountMore(300);
    await menu.tap('More', 'Furniture', 'Beds');
    expect(menu.element.selectedPath).to.equal('Furniture/Beds');
  });

  it('does not make "More" one of the items', async () => {
    const menu = await mountMore(300);
    await menu.click('More');
    expect(menu.detailsOf('menu-item-click')).to.eql([]);
    expect([menu.element.findItem('More'), menu.element.selectedItem]).to.eql([null, null]);
    expect(menu.element.items.map(({ text }) => text)).to.eql(ALL);
  });

  it('marks "More" when it holds the current page, and opens it for openSubmenu', async () => {
    const menu = await mountMore(300, { currentUrl: '/chairs' });
    expect([...menu.item('More').classList]).to.include('child-selected');
    await open(menu, 'Furniture');
    expect([menu.openPath, menu.selected]).to.eql([['More', 'Furniture'], ['Chairs']]);
  });

  it('keeps the deepest level of a moved item', async () => {
    const menu = await mountMore(120, { maximumDynamicDisplayLevels: 2 });
    await open(menu, 'Garden/Seeds');
    expect(menu.texts('Seeds')).to.eql(['Kale']);
  });

  it('paints no frame with a second line, and then comes to rest', async () => {
    const errors = [];
    listen(window, 'error', ({ message }) => errors.push(message));
    const menu = await mountMore(760);
    const heights = new Set([box(menu.element).height]);
    for (let width = 520; width > 200; width -= 40) {
      await frames(1);
      const room = menu.stage.parentElement;
      room.style.width = `${width}px`;
      // Observers run in the order they were made, just before the paint. So this follows the menu's.
      await new Promise((resolve) => {
        const beforePaint = new ResizeObserver(() => {
          beforePaint.disconnect();
          heights.add(box(menu.element).height);
          resolve();
        });
        beforePaint.observe(room);
      });
    }
    await frames(2);
    const changes = [];
    const observer = new MutationObserver((records) => changes.push(...records));
    observer.observe(menu.element, { subtree: true, childList: true, attributes: true });
    await frames(5);
    observer.disconnect();
    expect([heights.size, changes.length, errors]).to.eql([1, 0, []]);
  });

  for (const [layout, css] of [
    ['a flex row', 'display: flex'],
    ['a grid track', 'display: grid; grid-template-columns: auto 1fr auto'],
  ]) {
    it(`gives way and comes back in ${layout}`, async () => {
      const menu = await mountMore(780, { markup: `<asp-menu></asp-menu>` });
      menu.stage.style.cssText = css;
      await menu.resize(380);
      expect([menu.texts().at(-1), lineCount(menu)]).to.eql(['More', 1]);
      expect(box(menu.after).right).to.be.at.most(box(menu.stage).right + 1);
      await menu.resize(780);
      expect(menu.texts()).to.eql(ALL);
    });
  }

  it('comes back inside a wrapper that shrinks to its content', async () => {
    const menu = await mountMore(780, {
      markup: '<div style="min-width:0"><asp-menu></asp-menu></div>',
    });
    menu.stage.style.display = 'flex';
    await menu.resize(380);
    expect(menu.texts().at(-1)).to.equal('More');
    await menu.resize(780);
    expect(menu.texts()).to.eql(ALL);
  });

  it('fits again when the items or the text size change, and when it first shows', async () => {
    const menu = await mountMore(300, { hidden: true });
    await menu.set({ hidden: false });
    await frames(2);
    expect(menu.texts().at(-1)).to.equal('More');
    await menu.set({ items: departments().slice(0, 3) });
    expect(menu.texts()).to.eql(ALL.slice(0, 3));
    addStyles('asp-menu { font-size: 26px }');
    await frames(3);
    expect([menu.texts().at(-1), lineCount(menu)]).to.eql(['More', 1]);
  });

  it('keeps focus through a resize', async () => {
    const menu = await mountMore(760);
    await menu.focus('Contact');
    await menu.resize(300);
    expect(menu.focused).to.equal('More');
    await press('ArrowUp');
    expect(menu.focused).to.equal('Contact');
    await menu.resize(760);
    expect([menu.focused, menu.openPath]).to.eql(['Contact', []]);
  });

  it('hands focus on when "More" itself goes', async () => {
    const menu = await mountMore(300);
    await menu.focus('More');
    await menu.resize(760);
    expect(menu.focused).to.be.oneOf(ALL);
  });

  it('works as disclosure navigation', async () => {
    const menu = await mountMore(300, { pattern: 'disclosure', label: 'Shop' });
    await menu.focus('More');
    await press('Enter', 'Tab');
    expect(menu.focused).to.equal(menu.texts('More')[0]);
    await expect(menu.element).to.be.accessible();
  });

  it('works with no theme, and with two static levels in the row', async () => {
    const menu = await mountMore(260, { theme: 'none', staticDisplayLevels: 2 });
    expect(lineCount(menu)).to.equal(1);
    await menu.hover('More');
    expect(menu.texts('More').slice(-4)).to.eql(['Furniture', 'Chairs', 'Beds', 'Contact']);
    await menu.click('Beds');
    expect(menu.element.selectedPath).to.equal('Furniture/Beds');
  });

  it('takes a heading along with its first item', async () => {
    const wide = { text: 'A text that is too wide for the bar' };
    const menu = await mountMore(280, {
      items: [{ text: 'Cut' }, { type: 'heading', text: 'Go' }, wide],
    });
    await menu.hover('More');
    expect(menu.item(wide.text).closest('[role=group]').contains(menu.item('More'))).to.equal(
      false,
    );
  });

  it('leaves a vertical menu alone', async () => {
    const menu = await mountMore(120, { orientation: 'vertical' });
    expect(menu.texts()).to.eql(ALL);
  });
});

inBothModes('a bar with "More"', (mount) => {
  const markup =
    '<asp-menu style="width: 420px" orientation="horizontal" overflow="more"></asp-menu>';
  const isOneLine = (menu) => new Set(menu.items.map((item) => box(item).top)).size === 1;

  it('fits itself again when a translator lengthens its texts', async () => {
    const menu = await mount({ markup, items: numberedItems(4) });
    for (const item of menu.items)
      item.innerHTML = `<font>Der ${item.textContent} auf Deutsch</font>`;
    await until(() => menu.texts().includes('More') && isOneLine(menu));
  });

  it('fits itself again when a late stylesheet widens or narrows its items', async () => {
    const menu = await mount({ markup, items: numberedItems(4) });
    const style = addStyles('a.static { letter-spacing: 0.6em }');
    await until(() => menu.texts().includes('More') && isOneLine(menu));
    style.remove();
    await until(() => !menu.texts().includes('More'));
  });
});

inBothModes('a bar in a dialog that opens with an animation', (mount) => {
  for (const [from, dir] of [
    ['scale: 0', 'ltr'],
    ['scale: 0', 'rtl'],
    ['scale: 0.02', 'ltr'],
    ['transform: rotateX(90deg)', 'ltr'],
    ['rotate: 90deg', 'ltr'],
  ]) {
    it(`from ${from} has the items that it has without one, ${dir}`, async () => {
      const options = { overflow: 'more', dir };
      const plain = await mountIn(mount, 300, options);
      addStyles(`@keyframes enter { from { ${from} } }
        dialog { width: 300px; animation: enter 1s paused }`);
      const dialog = addMarkup('<dialog></dialog>').firstChild;
      const menu = await mountIn(mount, 300, { ...options, parent: dialog });
      dialog.showModal();
      await frames(3);
      dialog.getAnimations()[0].finish();
      await settle();
      expect([menu.texts(), lineCount(menu)]).to.eql([plain.texts(), 1]);
    });
  }
});

describe('the events of the More item', () => {
  it("say that it is none of the user's items", async () => {
    const menu = await mountIn(mountMenu, 300, { overflow: 'more' });
    await menu.hover('More', 'Furniture');
    const [more, furniture] = menu.detailsOf('menu-open');
    expect([more.item, more.isBuiltIn]).to.eql([{ text: 'More' }, true]);
    expect([furniture.item === menu.element.items[4], furniture.isBuiltIn]).to.eql([
      true,
      undefined,
    ]);
  });
});
