import {
  activeElement,
  click,
  clickOutside,
  contentOf,
  expect,
  frames,
  holdClock,
  inModesAndPatterns,
  itWith,
  listen,
  mountMenu,
  moveAway,
  open,
  press,
  settle,
  tap,
  type,
} from '../../support/browser.js';

const FORM = `<form><label for="user">User</label> <input id="user"> <button>Go</button></form>
  <a href="/forgot">Forgot</a>`;

const SOURCES = {
  items: () => ({ items: [{ text: 'Account', panel: contentOf(FORM) }, { text: 'Help' }] }),
  elements: () => ({
    markup: `<asp-menu><asp-menu-item text="Account"><template data-for="panel">${FORM}</template>
      </asp-menu-item><asp-menu-item text="Help"></asp-menu-item></asp-menu>`,
  }),
  'a plain list': () => ({
    markup: `<asp-menu><ul><li>Account <div data-asp-panel>${FORM}</div></li><li>Help</li></ul></asp-menu>`,
  }),
};

inModesAndPatterns("a panel of the user's own", (mount, pattern) => {
  const inPanel = (menu, selector) => menu.part('panel').querySelector(selector);

  for (const [source, options] of Object.entries(SOURCES)) {
    it(`from ${source} works by mouse, stays while it has focus, and keeps what was typed`, async () => {
      const clock = holdClock();
      const menu = await mount(options());
      const sent = [];
      listen(menu.view, 'submit', (event) => {
        event.preventDefault();
        sent.push(event.target.elements[0].value);
      });
      await menu.hover('Account');
      await click(inPanel(menu, 'label'));
      await type('a b');
      await menu.hover('Help');
      await moveAway();
      await clock.tick(5000);
      await type('c');
      await expect(menu.view).to.be.accessible();
      await clickOutside();
      expect(menu.part('panel')).to.equal(null);
      await menu.hover('Account');
      await click(inPanel(menu, 'button'));
      expect(sent).to.eql(['a bc']);
    });
  }

  for (const submenuLayout of ['popout', 'inline']) {
    it(`is reached by keys and left by Escape, with submenuLayout ${submenuLayout}`, async () => {
      const menu = await mount({ ...SOURCES.items(), submenuLayout });
      await menu.focus('Account');
      await press('Enter', ...(pattern === 'disclosure' ? ['Tab'] : []));
      const dialog = activeElement().closest('[role=dialog]');
      expect([activeElement().id, dialog?.getAttribute('aria-labelledby')]).to.eql([
        'user',
        pattern === 'menubar' ? menu.item('Account').id : undefined,
      ]);
      await expect(menu.element).to.be.accessible();
      await press('h', 'ArrowLeft', 'Tab');
      expect([inPanel(menu, 'input').value, activeElement().textContent]).to.eql(['h', 'Go']);
      await press('Escape');
      expect([menu.focused, menu.part('panel')]).to.eql(['Account', null]);
    });
  }

  it('takes Tab from its item, and closes when Tab leaves it', async () => {
    const menu = await mount(SOURCES.items());
    await menu.focus('Account');
    await open(menu, 'Account');
    await press('Tab', 'Tab', 'Tab');
    expect(activeElement().textContent).to.equal('Forgot');
    await press('Tab');
    expect(activeElement().textContent).to.equal(pattern === 'menubar' ? 'After' : 'Help');
    expect(menu.part('panel')).to.equal(null);
  });

  itWith('touch')('works by touch, and closes for a link in it', async () => {
    const menu = await mount(SOURCES.items());
    await menu.tap('Account');
    await tap(inPanel(menu, 'input'));
    expect(activeElement().id).to.equal('user');
    await tap(inPanel(menu, 'a'));
    expect([menu.followed, menu.part('panel')]).to.eql([['/forgot'], null]);
  });
});

describe('a panel whose form is in use', () => {
  async function mountInForm() {
    const panel = contentOf('<form><fieldset><input> <button>Go</button></fieldset></form>');
    const menu = await mountMenu({ items: [{ text: 'Account', panel }] });
    await menu.focus('Account');
    await press('Enter');
    return { menu, form: menu.part('panel').querySelector('form') };
  }

  for (const [what, change] of Object.entries({
    'disables its button': (form) => (form.querySelector('button').disabled = true),
    'disables its fieldset': (form) => (form.querySelector('fieldset').disabled = true),
    'hides itself': (form) => (form.hidden = true),
    'makes itself inert': (form) => (form.inert = true),
    'replaces its fields': (form) => form.replaceChildren('Thank you'),
  })) {
    it(`stays open when the form ${what} on submit, and Escape leads back`, async () => {
      const { menu, form } = await mountInForm();
      listen(form, 'submit', (event) => {
        event.preventDefault();
        change(form);
      });
      await press('Tab', 'Enter');
      await frames(4);
      await settle();
      expect(menu.openPath).to.eql(['Account']);
      await press('Escape');
      expect([menu.openPath, menu.focused]).to.eql([[], 'Account']);
    });
  }

  for (const [browser, marks] of Object.entries({
    Chromium: { isComposing: true },
    Safari: { keyCode: 229 },
  })) {
    it(`stays open for the Escape that ends a composition in ${browser}`, async () => {
      const { menu } = await mountInForm();
      const init = { key: 'Escape', bubbles: true, cancelable: true, ...marks };
      const isLeftAlone = activeElement().dispatchEvent(new KeyboardEvent('keydown', init));
      await settle();
      expect([menu.openPath, isLeftAlone]).to.eql([['Account'], true]);
    });
  }
});
