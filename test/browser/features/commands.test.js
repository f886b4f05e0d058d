import {
  activeElement,
  addMarkup,
  box,
  expect,
  inBothModes,
  listen,
  press,
  settle,
  textBox,
  textOf,
} from '../../support/browser.js';
import { expectOneError, open, styleOf } from './support.js';

const checkedIn = (menu) => menu.items.filter((item) => item.ariaChecked === 'true').map(textOf);

inBothModes('a menu of commands', (mount) => {
  async function mountEditor(onClick) {
    const items = [{ text: 'Edit', children: [{ text: 'Bold', onClick }] }];
    const menu = await mount({ items, commands: true, openOn: 'click', orientation: 'horizontal' });
    const editor = addMarkup(
      '<p contenteditable style="margin: 80px">one two three</p>',
    ).firstChild;
    editor.focus();
    getSelection().setBaseAndExtent(editor.firstChild, 4, editor.firstChild, 7);
    return { menu, editor };
  }

  it('runs one with the caret and the selection where they were, and selects nothing', async () => {
    const { menu, editor } = await mountEditor(() => document.execCommand('bold'));
    await menu.click('Edit');
    await menu.click('Bold');
    expect([activeElement() === editor, String(getSelection())]).to.eql([true, 'two']);
    expect(editor.innerHTML).to.equal('one <b>two</b> three');
    expect([menu.element.selectedPath, menu.detailsOf('menu-change')]).to.eql(['', []]);
  });

  for (const [how, backOut] of Object.entries({
    'a second Escape': () => press('Escape', 'Escape'),
    'a second click': (menu) => menu.click('Edit'),
  })) {
    it(`gives the selection back when ${how} leaves it with no choice`, async () => {
      const { menu, editor } = await mountEditor();
      await menu.click('Edit');
      await backOut(menu);
      expect([activeElement() === editor, String(getSelection())]).to.eql([true, 'two']);
    });
  }

  it('gives focus back after keys too, unless the handler has moved it', async () => {
    const handler = {};
    const { menu, editor } = await mountEditor(() => handler.focuses?.focus());
    menu.element.focus();
    await press('ArrowDown', 'Enter');
    expect(activeElement() === editor).to.equal(true);
    handler.focuses = menu.after;
    menu.element.focus();
    await press('ArrowDown', 'Enter');
    expect(activeElement().textContent).to.equal('After');
  });
});

inBothModes('checked states', (mount) => {
  const markup = `<asp-menu>
    <asp-menu-item type="checkbox" text="Grid"></asp-menu-item>
    <asp-menu-item type="radio" text="Small"></asp-menu-item>
    <asp-menu-item type="radio" text="Medium"></asp-menu-item>
    <asp-menu-item type="radio" text="Large" checked></asp-menu-item>
  </asp-menu>`;

  it('can be read and set, with no event', async () => {
    const menu = await mount({ markup });
    const { element } = menu;
    await menu.click('Grid');
    element.setChecked('Small', true);
    expect(['Grid', 'Small', 'Large', 'None'].map((path) => element.isChecked(path))).to.eql([
      true,
      true,
      false,
      false,
    ]);
    await settle();
    expect([checkedIn(menu), menu.detailsOf('menu-change').length]).to.eql([['Grid', 'Small'], 1]);
    element.setChecked('None', true);
    await settle();
    expectOneError(menu, 'invalid-path', 'setChecked', '"None"');
  });

  it('have one radio of a set checked, whichever the page or the user checked last', async () => {
    const menu = await mount({ markup });
    const [, small, , large] = menu.element.querySelectorAll('asp-menu-item');
    const states = [];
    for (const change of [
      () => (small.checked = true),
      () => (small.toolTip = 'Unrelated'),
      () => menu.click('Medium'),
      () => (large.checked = true),
    ]) {
      await change();
      await settle();
      states.push(...checkedIn(menu));
    }
    expect(states).to.eql(['Small', 'Small', 'Medium', 'Large']);
  });
});

inBothModes("an item's", (mount) => {
  it('onClick gets the event, and may cancel it', async () => {
    const heard = [];
    const onClick = (event) => {
      heard.push(event.detail.valuePath);
      event.preventDefault();
    };
    const menu = await mount({
      items: [{ text: 'Go', navigateUrl: '/go', onClick }, { text: 'B' }],
    });
    listen(document, 'menu-item-click', (event) => heard.push(event.defaultPrevented));
    await menu.click('Go');
    await menu.click('B');
    expect([heard, menu.followed]).to.eql([['Go', true, false], []]);
  });

  it('badge stands at its end, and a dangerous one looks so', async () => {
    const children = [
      { text: 'Inbox', badge: 0 },
      { text: 'Delete', variant: 'danger' },
    ];
    const menu = await mount({ items: [{ text: 'Mail', children }] });
    await open(menu, 'Mail');
    const [, inbox, remove] = menu.items;
    expect(menu.part('badge').textContent).to.equal('0');
    expect(box(menu.part('badge')).left).to.be.above(textBox(inbox).right + 20);
    expect(remove.classList.contains('danger')).to.equal(true);
    expect(styleOf(remove, 'color')).not.to.equal(styleOf(inbox, 'color'));
    await menu.hover('Delete');
    await expect(menu.element).to.be.accessible();
  });

  it("own data under a field's name, of another type, costs nothing", async () => {
    const own = {
      description: { en: 'x' },
      badge: {},
      columns: ['a'],
      panel: 'left',
      attributes: [1],
    };
    const menu = await mount({ items: [{ text: 'Mine', onClick: 'go()', variant: 2, ...own }] });
    await menu.click('Mine');
    expect([menu.selected, menu.errors]).to.eql([['Mine'], []]);
  });
});
