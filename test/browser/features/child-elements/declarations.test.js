import {
  expect,
  expectOneError,
  inBothModes,
  mountMenu,
  open,
  settle,
} from '../../../support/browser.js';

const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

describe('a declaration element', () => {
  for (const [tag, property, attribute, value, written] of [
    ['asp-menu-item', 'navigateUrl', 'navigate-url', '~/jazz', '~/jazz'],
    ['asp-menu-item', 'selectable', 'selectable', false, 'false'],
    ['asp-menu-item', 'accessKey', 'access-key', 'j', 'j'],
    ['asp-menu-item', 'roles', 'roles', ['Admin', 'Editor'], 'Admin,Editor'],
    ['asp-menu-style', 'fontBold', 'font-bold', true, 'true'],
    ['asp-menu-style', 'level', 'level', 2, '2'],
    ['asp-menu-binding', 'textField', 'text-field', 'title', 'title'],
  ]) {
    it(`<${tag}> keeps ${property} in its attribute`, () => {
      const element = create(tag, { [property]: value });
      expect([element.getAttribute(attribute), element[property]]).to.eql([written, value]);
      element[property] = undefined;
      expect(element.hasAttribute(attribute)).to.equal(false);
    });
  }

  it('follows HTML for disabled and hidden', async () => {
    const menu = await mountMenu({
      markup: `<asp-menu><asp-menu-item text="A" disabled="false"></asp-menu-item>
        <asp-menu-item text="B" hidden="false"></asp-menu-item></asp-menu>`,
    });
    expect([menu.texts(), menu.item('A').ariaDisabled]).to.eql([['A'], 'true']);
    const [a, b] = menu.element.children;
    a.disabled = b.hidden = false;
    await settle();
    expect([menu.texts(), menu.item('A').ariaDisabled]).to.eql([['A', 'B'], null]);
  });

  it('takes properties that were set before it was upgraded', async () => {
    const item = document.implementation.createHTMLDocument().createElement('asp-menu-item');
    Object.assign(item, { text: 'Early', data: { id: 7 } });
    const menu = await mountMenu();
    menu.element.prepend(item);
    await settle();
    expect(menu.element.items).to.eql([{ text: 'Early', data: { id: 7 } }]);
  });

  it('reports a bad value, as an attribute or as a property, and stays', async () => {
    const menu = await mountMenu({
      markup: '<asp-menu><asp-menu-item text="A" type="switch"></asp-menu-item></asp-menu>',
    });
    expectOneError(menu, 'invalid-item', 'switch', 'checkbox');
    menu.element.firstChild.content = '<b>A</b>';
    await settle();
    expectOneError(menu, 'invalid-item', 'content', 'function');
    expect(menu.texts()).to.eql(['A']);
  });
});

inBothModes('<asp-menu-item>', (mount) => {
  const markup = `<asp-menu>
    <asp-menu-item text="Mail"><asp-menu-item text="Inbox"></asp-menu-item></asp-menu-item>
    <asp-menu-item text="Bold" type="checkbox"></asp-menu-item>
    <asp-menu-item text="Help"></asp-menu-item>
  </asp-menu>`;
  const declared = (menu, text) => menu.element.querySelector(`asp-menu-item[text=${text}]`);

  it('shows its changes in an open pop-out, and keeps focus and selection', async () => {
    const menu = await mount({ markup, selectedPath: 'Mail/Inbox' });
    await open(menu, 'Mail');
    await menu.focus('Inbox');
    declared(menu, 'Mail').prepend(create('asp-menu-item', { text: 'Drafts' }));
    declared(menu, 'Inbox').text = 'Inbox (2)';
    await settle();
    expect(menu.texts('Mail')).to.eql(['Drafts', 'Inbox (2)']);
    expect([menu.focused, menu.element.selectedPath]).to.eql(['Inbox (2)', 'Mail/Inbox (2)']);
  });

  it('takes content and data as properties, and events hand the data back', async () => {
    const menu = await mount({ markup });
    const data = { topic: 'menus' };
    Object.assign(declared(menu, 'Help'), {
      data,
      content: (item) => `Help on ${item.data.topic}`,
    });
    await settle();
    await menu.click('Help on menus');
    expect(menu.detailsOf('menu-item-click')[0].item.data).to.equal(data);
  });

  it("sets selected and checked, over the user's choice only when they are assigned", async () => {
    const menu = await mount({ markup });
    const state = () => [menu.element.selectedPath, menu.item('Bold').ariaChecked];
    declared(menu, 'Inbox').selected = true;
    await settle();
    expect(state()).to.eql(['Mail/Inbox', 'false']);
    await menu.click('Help');
    await menu.click('Bold');
    declared(menu, 'Mail').toolTip = 'Your mail';
    await settle();
    expect(state()).to.eql(['Help', 'true']);
    declared(menu, 'Bold').checked = false;
    await settle();
    expect(state()).to.eql(['Help', 'false']);
    await menu.click('Bold');
    declared(menu, 'Bold').checked = false;
    declared(menu, 'Inbox').selected = true;
    await settle();
    expect(state()).to.eql(['Mail/Inbox', 'false']);
  });
});

inBothModes('an item element', (mount) => {
  const withItem = (item) => mount({ markup: `<asp-menu>${item}</asp-menu>` });

  it('shows the text inside it when it has no text attribute', async () => {
    const menu = await withItem('<asp-menu-item navigate-url="/a">\n  Our shop </asp-menu-item>');
    expect(menu.texts()).to.eql(['Our shop']);
    expect(menu.errors).to.eql([]);
  });

  it('shows the text of the elements inside it too, but not that of its children', async () => {
    const menu = await withItem(`
      <asp-menu-item>Our <b>new</b> shop <div><asp-menu-item>Socks</asp-menu-item></div></asp-menu-item>
      <asp-menu-item><span>Help</span><style>b { color: red }</style></asp-menu-item>`);
    await menu.hover('Our new shop');
    expect([menu.texts(), menu.texts('Our new shop')]).to.eql([
      ['Our new shop', 'Help'],
      ['Socks'],
    ]);
  });

  for (const tag of ['asp:MenuItem', 'asp-menuitem']) {
    it(`is told that <${tag}> is called <asp-menu-item>`, async () => {
      const menu = await withItem(
        `<Items><${tag} Text="A"></${tag}><${tag} Text="B"></${tag}></Items>`,
      );
      expectOneError(menu, 'invalid-item', `<${tag.toLowerCase()}>`, '<asp-menu-item>');
    });
  }

  for (const attribute of ['href', 'NavigateUrl']) {
    it(`is told that ${attribute} is called navigate-url`, async () => {
      const menu = await withItem(`<asp-menu-item text="Shop" ${attribute}="/a"></asp-menu-item>`);
      expect(menu.texts()).to.eql(['Shop']);
      expect(menu.errors.map(({ message }) => message)).to.eql([
        `<asp-menu-item> has no attribute "${attribute.toLowerCase()}". Use "navigate-url".`,
      ]);
    });
  }
});
