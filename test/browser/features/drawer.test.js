import {
  activeElement,
  addStyles,
  box,
  click,
  DIRECTIONS,
  contentOf,
  emulateMedia,
  expect,
  frames,
  headerItems,
  hover,
  inModesAndPatterns,
  isReachable,
  itWith,
  listen,
  mountMenu,
  numberedItems,
  press,
  settle,
  setViewport,
  styleOf,
  until,
  untilSteady,
  wheel,
} from '../../support/browser.js';

inModesAndPatterns('a drawer', (mount) => {
  async function mountOpen(options) {
    const drawer = { overflow: 'drawer', collapseBelow: 'lg' };
    const menu = await mount({ items: headerItems(), ...drawer, ...options });
    const button = menu.view.querySelector('.menu-button');
    await click(button);
    return { menu, button, dialog: menu.part('drawer') };
  }

  for (const [{ dir, start }, theme] of [
    [DIRECTIONS[0], 'default'],
    [DIRECTIONS[1], 'default'],
    [DIRECTIONS[0], 'original'],
  ]) {
    it(`is a modal dialog at the ${start}, open at the current page, in the theme "${theme}"`, async () => {
      const { menu, button, dialog } = await mountOpen({ dir, theme, currentUrl: '/logs' });
      expect([dialog.matches(':modal'), button.ariaHasPopup]).to.eql([true, 'dialog']);
      expect(box(dialog)[start]).to.be.closeTo(start === 'left' ? 0 : innerWidth, 1);
      expect([menu.openPath, isReachable(menu.item('Logs'))]).to.eql([['Products'], true]);
      await expect(menu.element).to.be.accessible();
    });
  }

  for (const [how, close] of Object.entries({
    Escape: async ({ menu }) => {
      await menu.click('Docs');
      await press('Escape');
    },
    'its backdrop': () => click({ x: 700, y: 300 }),
    'its close button': ({ dialog }) => click(dialog.querySelector('[aria-label=Close]')),
    'a choice': ({ menu }) => menu.click('Pricing'),
  })) {
    it(`closes by ${how}, and focus returns to the button`, async () => {
      const opened = await mountOpen();
      await close(opened);
      const { dialog, button } = opened;
      expect([dialog.open, button.ariaExpanded, activeElement() === button]).to.eql([
        false,
        'false',
        true,
      ]);
      expect(styleOf(document.body, 'overflow')).to.equal('visible');
    });
  }

  it('leads to its first item with Down, and to its last with End', async () => {
    for (const [key, index] of Object.entries({ ArrowDown: 0, End: -1 })) {
      const { menu } = await mountOpen();
      await press(key);
      expect(activeElement() === menu.items.at(index), key).to.equal(true);
      await press('Escape');
    }
  });

  it('is closed in a page that Back will bring out of its cache', async () => {
    const { dialog } = await mountOpen();
    dispatchEvent(new Event('pagehide'));
    await until(() => !dialog.open);
  });

  it('closes when the window widens, and focus goes to the bar', async () => {
    await setViewport({ width: 600 });
    const { menu, dialog } = await mountOpen({ collapseBelow: 'sm' });
    await setViewport({ width: 700 });
    await until(() => !dialog.open);
    expect([menu.focused, menu.texts().length]).to.eql(['Products', 5]);
    expect(styleOf(document.body, 'overflow')).to.equal('visible');
  });

  it("lets a chosen item's listener focus the page", async () => {
    const { menu } = await mountOpen();
    listen(menu.element, 'menu-item-click', () => menu.after.focus());
    await menu.click('Pricing');
    expect(activeElement().textContent).to.equal('After');
  });

  it('keeps the page from scrolling', async () => {
    addStyles('body { height: 3000px }');
    await mountOpen();
    await hover({ x: 700, y: 300 });
    await wheel(300);
    expect(await untilSteady(() => scrollY)).to.equal(0);
  });

  itWith('narrowViewport')('has every item within reach in a window of 320 by 400', async () => {
    await setViewport({ width: 320, height: 400 });
    const { menu } = await mountOpen({ items: numberedItems(30), collapseBelow: undefined });
    await menu.focus('Item 1');
    await press('End');
    expect(isReachable(menu.item('Item 30'))).to.equal(true);
    await menu.set({ label: 'Renamed' });
    expect([menu.focused, isReachable(menu.item('Item 30'))]).to.eql(['Item 30', true]);
  });

  itWith('mediaEmulation')('slides, unless the user prefers reduced motion', async () => {
    const { dialog } = await mountOpen();
    expect(styleOf(dialog, 'animation-name')).to.equal('asp-menu-slide');
    await emulateMedia({ 'prefers-reduced-motion': 'reduce' });
    expect(styleOf(dialog, 'animation-name')).to.equal('none');
  });

  it('is an accordion in the page without overflow="drawer", for a vertical menu too', async () => {
    const { menu, dialog } = await mountOpen({ overflow: 'wrap', orientation: 'vertical' });
    expect([dialog, menu.texts().length]).to.eql([null, 5]);
  });
});

describe('an open drawer', () => {
  async function mountOpen(items = headerItems()) {
    const menu = await mountMenu({ items, overflow: 'drawer', collapseBelow: 'lg' });
    const button = menu.view.querySelector('.menu-button');
    await click(button);
    return { menu, button, dialog: menu.part('drawer') };
  }

  async function expectToEnd({ button, dialog }) {
    await until(() => button.ariaExpanded === 'false');
    await frames(3);
    await settle();
    expect([dialog.matches('[open],:modal'), styleOf(document.body, 'overflow')]).to.eql([
      false,
      'visible',
    ]);
  }

  for (const [when, end] of Object.entries({
    'a script closes its dialog': ({ dialog }) => dialog.close(),
    'a script closes its dialog and sets an option': ({ dialog, menu }) => {
      dialog.close();
      menu.element.label = 'Other';
    },
    'a script takes the attribute open off its dialog': ({ dialog }) => (dialog.open = false),
    'its menu is hidden': ({ menu }) => (menu.stage.hidden = true),
    'a stylesheet hides its menu': () => addStyles('asp-menu { display: none !important }'),
    'its menu is taken out of the page, and put back later': async ({ menu }) => {
      const { stage } = menu;
      const parent = stage.parentNode;
      stage.remove();
      await frames(2);
      parent.append(stage);
    },
  })) {
    it(`ends when ${when}`, async () => {
      const opened = await mountOpen();
      await end(opened);
      await expectToEnd(opened);
    });
  }

  it('ends when a panel submits a form with method="dialog", and can open again', async () => {
    const panel = contentOf('<form method="dialog"><button>Done</button></form>');
    const opened = await mountOpen([{ text: 'Settings', panel }]);
    await opened.menu.click('Settings');
    await click(opened.menu.part('panel').querySelector('button'));
    await expectToEnd(opened);
    await click(opened.button);
    await frames(3);
    expect(opened.dialog.matches(':modal')).to.equal(true);
  });

  it('ends on Back', async () => {
    history.pushState(null, '', '#next');
    const opened = await mountOpen();
    history.back();
    await expectToEnd(opened);
  });

  it('has focus on its dialog, which has no tabindex', async () => {
    const { dialog } = await mountOpen();
    expect([activeElement() === dialog, dialog.hasAttribute('tabindex')]).to.eql([true, false]);
  });

  for (const gutter of ['auto', 'stable', 'stable both-edges']) {
    it(`does not shift a page with scrollbar-gutter: ${gutter}, and leaves no style`, async () => {
      addStyles(`html { scrollbar-gutter: ${gutter} } body { height: 3000px }`);
      const parts = [document.documentElement, document.body];
      const look = () => [box(document.body).left, box(document.body).width];
      const styles = () => parts.map((part) => part.getAttribute('style'));
      const [lookBefore, stylesBefore] = [look(), styles()];
      await mountOpen();
      expect(look()).to.eql(lookBefore);
      expect(styleOf(parts[0], 'scrollbar-gutter')).to.include(gutter.replace('auto', ''));
      await press('Escape');
      expect(styles()).to.eql(stylesBefore);
    });
  }
});
