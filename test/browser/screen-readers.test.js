// What test/speech hears, checked quickly by what the page tells assistive technology.
import {
  activeElement,
  addStyles,
  box,
  expect,
  focusedName,
  inBothModes,
  inEveryView,
  isReachable,
  listen,
  press,
  settle,
  siteItems,
  textOf,
  until,
} from '../support/browser.js';

const link = (text) => ({ text, navigateUrl: `/${text.toLowerCase()}` });
const DISCLOSURE = { pattern: 'disclosure', upgrade: { pattern: 'disclosure' } };

const GROUPED = [
  link('Home'),
  { type: 'heading', text: 'Guides' },
  link('Setup'),
  link('Usage'),
  { type: 'separator' },
  { type: 'heading', text: 'Size' },
  { type: 'radio', text: 'Small' },
];

/** The clicks of assistive technology, as each browser delivers them. */
const POINTERLESS_CLICKS = {
  'a bare click': {},
  "Chromium's": { detail: 1, buttons: 1, pointerType: 'mouse' },
  "Firefox's": { detail: 1, pointerType: '' },
};

/** The texts of a list's own items. */
function textsOf(list) {
  return [...list.querySelectorAll('[role=listitem]')]
    .filter((item) => item.parentElement.closest('[role=list]') === list)
    .map((item) => textOf(item.querySelector('[data-part=item]')));
}

function describeEveryViewAndTheme(title, define) {
  inEveryView(title, define);
  inBothModes(`${title}, in the original theme`, (mount) => {
    define((options) => mount({ theme: 'original', ...options }));
  });
}

describeEveryViewAndTheme('for a screen reader', (mount) => {
  for (const [name, init] of Object.entries(POINTERLESS_CLICKS)) {
    it(`a click with no pointer opens a linked parent, and the next follows it (${name})`, async () => {
      const menu = await mount({ items: siteItems() });
      const click = async () => {
        const event = new PointerEvent('click', { bubbles: true, cancelable: true, ...init });
        menu.item('Movies').dispatchEvent(event);
        await settle();
      };
      await click();
      await until(() => menu.openPath.length);
      expect([menu.openPath, menu.followed]).to.eql([['Movies'], []]);
      await click();
      expect(menu.followed).to.eql(['/movies']);
    });
  }

  it('Enter follows a linked parent at once, and leaves the next bare click to open it', async () => {
    const menu = await mount({ items: siteItems() });
    await menu.focus('Movies');
    await press('Enter');
    expect([menu.openPath, menu.followed]).to.eql([[], ['/movies']]);
    menu.item('Movies').click();
    await until(() => menu.openPath.length);
    expect(menu.followed).to.eql(['/movies']);
  });

  it('each item has its place among the items of its list', async () => {
    const menu = await mount({ items: siteItems() });
    await menu.hover('Music');
    const places = ['Home', 'Help', 'Rock'].map((text) => menu.item(text));
    expect(places.map((item) => `${item.ariaPosInSet} of ${item.ariaSetSize}`)).to.eql([
      '1 of 5',
      '5 of 5',
      '2 of 3',
    ]);
  });

  it('an item of a further static level names its parent, and keeps its tool tip', async () => {
    const children = [link('Jazz'), { ...link('Rock'), toolTip: 'Loud' }];
    const menu = await mount({ items: [{ ...link('Music'), children }], staticDisplayLevels: 2 });
    expect(menu.items.map((item) => item.getAttribute('aria-description'))).to.eql([
      null,
      'Music',
      'Music, Loud',
    ]);
  });

  it('the disclosure pattern is lists of items', async () => {
    const menu = await mount({ items: siteItems(), label: 'Main', ...DISCLOSURE });
    await menu.hover('Music');
    expect(
      [...menu.element.querySelectorAll('[role=list]:not([aria-hidden])')].map(textsOf),
    ).to.eql([
      ['Home', 'Music', 'Movies', 'Archive', 'Help'],
      ['Classical', 'Rock', 'Jazz'],
    ]);
    await expect(menu.element).to.be.accessible();
  });

  /** Opens two levels, and holds the moment after Escape for as long as the test needs. */
  async function backOut(options) {
    const menu = await mount({ items: siteItems(), ...options });
    await menu.hover('Music', 'Rock');
    await menu.focus('Punk');
    const [popout, punk] = [menu.popout('Rock'), menu.item('Punk')];
    const hold = () => {
      for (const animation of popout.getAnimations()) {
        animation.effect.updateTiming({ duration: Infinity });
      }
    };
    listen(menu.item('Rock'), 'focus', () => queueMicrotask(hold));
    // Settling would wait for the moment to pass.
    const pressed = press('Escape');
    await until(() => menu.focused === 'Rock');
    return { menu, popout, punk, pressed };
  }

  it('Escape moves focus and collapses at once, while the pop-out stays unseen', async () => {
    const { menu, popout, punk, pressed } = await backOut();
    expect(menu.item('Rock').ariaExpanded).to.equal('false');
    expect([popout.matches(':popover-open'), isReachable(punk)]).to.eql([true, false]);
    popout.getAnimations()[0].effect.updateTiming({ duration: 1 });
    await pressed;
    await until(() => !popout.matches(':popover-open'));
    expect(menu.openPath).to.eql(['Music']);
  });

  it('a pop-out that Escape has left takes no click', async () => {
    const { menu, punk, pressed } = await backOut();
    punk.click();
    await pressed;
    await settle();
    expect([menu.choices, menu.openPath]).to.eql([[], ['Music']]);
  });

  it('Tab passes over a pop-out that Escape has left', async () => {
    const { menu, pressed } = await backOut(DISCLOSURE);
    await Promise.all([pressed, press('Tab')]);
    expect(menu.focused).to.equal('Jazz');
  });
});

for (const theme of ['default', 'original']) {
  inBothModes(`for a screen reader, with the ${theme} theme`, (mountInMode) => {
    const mount = (options) => mountInMode({ theme, ...options });

    it('separators and headings have no place among the items', async () => {
      const menu = await mount({ items: GROUPED });
      expect(menu.items.map((item) => item.ariaPosInSet + item.ariaSetSize)).to.eql([
        '14',
        '24',
        '34',
        '44',
      ]);
    });

    for (const [place, options] of Object.entries({
      'a vertical bar': { items: GROUPED },
      'a horizontal bar': { items: GROUPED, orientation: 'horizontal' },
      'a pop-out': { items: [{ text: 'All', children: GROUPED }] },
      'a mega panel': { items: [{ text: 'All', columns: 2, children: GROUPED }] },
    })) {
      it(`a heading names a list of its items alone, in ${place}`, async () => {
        const menu = await mount({ pattern: 'disclosure', ...options });
        if (options.items !== GROUPED) await menu.hover('All');
        const lists = [...menu.view.querySelectorAll('[role=list][aria-label]')];
        expect(lists.map((list) => [list.ariaLabel, ...textsOf(list)])).to.eql([
          ['Guides', 'Setup', 'Usage'],
          ['Size', 'Small'],
        ]);
        expect(menu.part('heading').closest('[data-part=cell]').ariaHidden).to.equal('true');
        const described = ['Home', 'Usage', 'Small'].map((text) => menu.item(text));
        expect(described.map((item) => item.getAttribute('aria-description'))).to.eql([
          null,
          'Guides',
          'Size',
        ]);
        await expect(menu.element).to.be.accessible();
      });
    }

    it('a checkbox or a radio of the disclosure pattern leaves its pop-out open', async () => {
      const children = [
        { type: 'checkbox', text: 'Ruler' },
        { type: 'radio', text: 'Small' },
      ];
      const menu = await mount({ items: [{ text: 'View', children }], pattern: 'disclosure' });
      await menu.focus('View');
      await press('Enter', 'Tab', 'Space');
      expect([focusedName(), activeElement().ariaPressed]).to.eql(['Ruler', 'true']);
      await press('Tab', 'Enter');
      expect([focusedName(), activeElement().ariaPressed]).to.eql(['Small', 'true']);
    });

    it('the skip link leads to a run of text, as a box would be called clickable', async () => {
      const menu = await mount({ items: siteItems() });
      menu.before.focus();
      await press('Tab', 'Enter');
      expect(activeElement().id).to.match(/_SkipLink$/);
      expect(activeElement().localName).to.equal('em');
    });
  });
}

inBothModes('with the theme "none"', (mount) => {
  it('the rule from the docs makes every target 24px', async () => {
    const menu = await mount({ items: siteItems(), theme: 'none', pattern: 'disclosure' });
    const targets = () => [...menu.view.querySelectorAll('[data-part=item], [data-part=toggle]')];
    const least = () => Math.min(...targets().flatMap((it) => [box(it).width, box(it).height]));
    await menu.hover('Music');
    expect(least()).to.be.below(24);
    const docs = await (await fetch('/docs/accessibility.md')).text();
    addStyles(/```css\n([^`]+)```/.exec(docs)[1]);
    expect(least()).to.be.at.least(24);
  });
});

inBothModes('for a screen reader, a menu that does not fit', (mount) => {
  const NARROW = { items: siteItems(), orientation: 'horizontal', width: '6em' };

  it('opens its drawer with focus on the dialog, and Tab goes on into it', async () => {
    const menu = await mount({ ...NARROW, overflow: 'drawer' });
    await menu.tabIn();
    await press('Enter');
    expect(activeElement().matches('dialog:modal')).to.equal(true);
    await press('Tab', 'Tab');
    expect(menu.focused).to.equal('Home');
  });

  it('has its button collapsed and focused while the rows are still there', async () => {
    const menu = await mount({ ...NARROW, overflow: 'collapse' });
    await menu.tabIn();
    const button = activeElement();
    await press('Enter', 'Tab');
    const home = menu.item('Home');
    let atFocus;
    listen(button, 'focus', () => (atFocus = [button.ariaExpanded, home.isConnected]));
    await press('Escape');
    expect([atFocus, home.isConnected]).to.eql([['false', true], false]);
  });
});
