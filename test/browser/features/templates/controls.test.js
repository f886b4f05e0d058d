import { html } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import {
  activeElement,
  afterThisTest,
  click,
  clickOutside,
  clicksOf,
  contentOf,
  expect,
  holdClock,
  inBothModes,
  listen,
  moveAway,
  numberedItems,
  open,
  press,
  settle,
  type,
} from '../../../support/browser.js';

const FORM =
  '<form method="post"><input type="hidden" name="token"><button>Sign out</button></form>';
const SOURCES = {
  'a template': {
    markup: `<asp-menu><asp-menu-item text="Account">
      <asp-menu-item text="Sign out"><template>${FORM}</template></asp-menu-item>
    </asp-menu-item></asp-menu>`,
  },
  'an unselectable item': {
    items: [
      { text: 'Account', children: [{ text: 'Out', selectable: false, content: contentOf(FORM) }] },
    ],
  },
  'a plain list': {
    markup: `<asp-menu><ul><li>Account<ul><li>${FORM}</li></ul></li></ul></asp-menu>`,
  },
};

for (const pattern of ['menubar', 'disclosure']) {
  inBothModes(`a sign-out form, in the ${pattern} pattern`, (mount) => {
    for (const [source, options] of Object.entries(SOURCES)) {
      it(`in ${source} is submitted once by mouse, and once by Enter`, async () => {
        const menu = await mount({ ...options, pattern });
        let submissions = 0;
        listen(menu.element, 'submit', (event) => {
          event.preventDefault();
          submissions++;
        });
        await menu.hover('Account');
        await expect(menu.view).to.be.accessible();
        await click(menu.view.querySelector('form button') ?? menu.item('Sign out'));
        expect(submissions).to.equal(1);
        await open(menu, 'Account');
        await menu.focus('Sign out');
        await press('Enter');
        expect(submissions).to.equal(2);
      });
    }
  });
}

inBothModes('a field in a template', (mount) => {
  async function mountWith(markup) {
    const children = [{ text: 'Field', content: contentOf(markup) }, { text: 'Other' }];
    const items = [
      { text: 'Tools', children },
      { text: 'Help', children: numberedItems(1) },
    ];
    const menu = await mount({ items, orientation: 'horizontal' });
    await menu.hover('Tools');
    return { menu, field: menu.view.querySelector('input') };
  }

  it('keeps focus wherever the mouse goes, until a click outside', async () => {
    const clock = holdClock();
    const { menu, field } = await mountWith('<input aria-label="Find">');
    await click(field);
    await type('ja');
    await menu.hover('Other', 'Help');
    await moveAway();
    await clock.tick(5000);
    await type('zz');
    expect([field.value, menu.openPath, clicksOf(menu)]).to.eql(['jazz', ['Tools'], []]);
    await clickOutside();
    expect(menu.openPath).to.eql([]);
  });

  it('keeps its text and focus when the location changes', async () => {
    const { field } = await mountWith('<input aria-label="Find">');
    const { href } = location;
    afterThisTest(() => history.replaceState(null, '', href));
    await click(field);
    await type('ja');
    history.replaceState(null, '', `${href}&q=ja`);
    dispatchEvent(new PopStateEvent('popstate'));
    await settle();
    await type('zz');
    expect([field.isConnected, field.value, activeElement() === field]).to.eql([
      true,
      'jazz',
      true,
    ]);
  });

  it('that is a checkbox toggles by its box, its label and Space on its row', async () => {
    const { menu, field } = await mountWith('<label><input type="checkbox"> <b>Wrap</b></label>');
    const states = [];
    for (const act of [
      () => click(field),
      () => click(menu.view.querySelector('b')),
      () => menu.focus('Wrap').then(() => press('Space')),
    ]) {
      await act();
      states.push(field.checked);
    }
    expect([states, menu.openPath]).to.eql([[true, false, true], ['Tools']]);
  });
});

inBothModes("Lit's async directives in a template", (mount) => {
  it('are connected only while their row is in the page', async () => {
    let live = 0;
    const counted = directive(
      class extends AsyncDirective {
        #isNew = true;
        render() {
          if (this.#isNew) live++;
          this.#isNew = false;
          return 'Clock';
        }
        disconnected = () => live--;
        reconnected = () => live++;
      },
    );
    const clock = { text: 'Clock', content: () => html`${counted()}` };
    const menu = await mount({ items: [clock, { text: 'Top', children: [clock] }] });
    const counts = [];
    for (const change of [
      () => menu.element.openSubmenu('Top'),
      () => menu.element.closeSubmenus(),
      () => menu.element.openSubmenu('Top'),
      () => (menu.element.items = [clock]),
      () => menu.element.remove(),
    ]) {
      change();
      await settle();
      counts.push(live);
    }
    expect(counts).to.eql([2, 1, 2, 1, 0]);
  });
});
