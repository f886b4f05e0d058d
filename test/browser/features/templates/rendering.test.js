import { html } from 'lit';
import {
  click,
  expect,
  expectOneError,
  IMAGE,
  inBothModes,
  open,
  press,
  settle,
  type,
} from '../../../support/browser.js';

const mailItems = () => [
  {
    text: 'Mail',
    children: [{ text: 'Inbox', imageUrl: IMAGE, data: { count: 3 } }, { text: 'Sent' }],
  },
  { text: 'Help', navigateUrl: '/help' },
];

const bold = (text) => Object.assign(document.createElement('b'), { textContent: text });

inBothModes('a template function', (mount) => {
  it('gives a node or a Lit template, in place of the icon and the text', async () => {
    const items = mailItems();
    const menu = await mount({
      items,
      staticItemTemplate: (item) => bold(`[${item.text}]`),
      dynamicItemTemplate: ({ text, data }) => html`<i>${text}</i> (${data?.count ?? 0})`,
    });
    await menu.hover('[Mail]');
    expect([menu.texts(), menu.texts('[Mail]')]).to.eql([
      ['[Mail]', '[Help]'],
      ['Inbox (3)', 'Sent (0)'],
    ]);
    expect(['img', '.popout-image'].map((part) => !!menu.view.querySelector(part))).to.eql([
      false,
      true,
    ]);
    await expect(menu.element).to.be.accessible();
    await click(menu.item('Inbox (3)').querySelector('i'));
    expect(menu.element.selectedItem).to.equal(items[0].children[0]);
  });

  it("loses to an item's own content, and leaves an item alone by giving nothing", async () => {
    const menu = await mount({
      items: [{ text: 'A', content: () => bold('Own') }, { text: 'B' }, { text: 'C' }],
      staticItemTemplate: ({ text }) => (text === 'C' ? null : `<b>${text}</b>`),
    });
    expect(menu.texts()).to.eql(['Own', '<b>B</b>', 'C']);
    await menu.set({ staticItemTemplate: undefined });
    expect(menu.texts()).to.eql(['Own', 'B', 'C']);
  });

  it('may give the same node each time', async () => {
    const node = bold('Kept');
    const menu = await mount({
      items: [{ text: 'Mail', children: [{ text: 'A', content: () => node }] }],
    });
    for (const label of ['First', 'Second']) {
      await open(menu, 'Mail');
      await menu.set({ label });
      expect(menu.texts('Mail')).to.eql(['Kept']);
      await menu.set({ items: [...menu.element.items] });
      menu.element.closeSubmenus();
      await settle();
    }
  });

  it('that throws is reported once, and the text shows', async () => {
    const menu = await mount({ items: [{ text: 'Inbox', content: (item) => item.data.count }] });
    await menu.set({ label: 'Mail' });
    expectOneError(menu, 'template', 'Inbox');
    expect(menu.texts()).to.eql(['Inbox']);
  });

  it('that gives what cannot be shown is reported, and the text shows', async () => {
    const menu = await mount({ items: [{ text: 'Inbox', content: async () => 'Later' }] });
    expect(menu.texts()).to.eql(['Inbox']);
    expectOneError(menu, 'template', 'Inbox');
  });

  it("leaves typeahead to the item's text, and keys to a field inside it", async () => {
    const menu = await mount({
      items: [
        { text: 'Find', selectable: false, content: () => html`<input aria-label="Find" />` },
        { text: 'Zoom', content: () => bold('+') },
      ],
    });
    const field = menu.view.querySelector('input');
    await click(field);
    await type('z z');
    expect(field.value).to.equal('z z');
    menu.items[0].focus();
    await press('z');
    expect(menu.focused).to.equal('+');
  });
});

inBothModes('a <template>', (mount) => {
  const markup = `<asp-menu>
    <template data-for="static"><b data-field="text"></b>!</template>
    <template data-for="Dynamic"><i data-field="text"></i> <small data-field="count"></small></template>
  </asp-menu>`;

  it('fills data-field with a field of the item or of its data, as text', async () => {
    const items = [...mailItems(), { text: '<img src=x>' }];
    const menu = await mount({ markup, items });
    await open(menu, 'Mail');
    expect(menu.texts()).to.eql(['Mail!', 'Help!', '<img src=x>!']);
    expect(menu.texts('Mail!')).to.eql(['Inbox 3', 'Sent']);
  });

  it('puts no element around a field that is itself a <template>', async () => {
    const bare =
      '<template data-for="static"><b>(<template data-field="text"></template>)</b></template>';
    const menu = await mount({ markup: `<asp-menu>${bare}</asp-menu>`, items: [{ text: '<i>' }] });
    expect(menu.item('(<i>)').querySelector('b').innerHTML).to.equal('(&lt;i&gt;)');
  });

  it('is followed as it changes, and loses to a function', async () => {
    const menu = await mount({ markup, items: mailItems() });
    menu.element.querySelector('template').content.append('?');
    await settle();
    expect(menu.texts()).to.eql(['Mail!?', 'Help!?']);
    await menu.set({ staticItemTemplate: ({ text }) => text.toUpperCase() });
    expect(menu.texts()).to.eql(['MAIL', 'HELP']);
  });

  it('inside an item is its content', async () => {
    const menu = await mount({
      markup: `<asp-menu><asp-menu-item text="Cart" value="cart">
        <template><b data-field="text"></b>: 2</template><asp-menu-item text="Pay"></asp-menu-item>
      </asp-menu-item></asp-menu>`,
    });
    await open(menu, 'cart');
    expect(menu.texts('Cart: 2')).to.eql(['Pay']);
  });

  it('for neither kind is reported', async () => {
    const menu = await mount({
      markup: '<asp-menu><template data-for="popup"></template></asp-menu>',
    });
    expectOneError(menu, 'template', 'popup', 'dynamic');
  });
});
