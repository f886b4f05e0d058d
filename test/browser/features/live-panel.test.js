import {
  activeElement,
  click,
  expect,
  inBothModes,
  listen,
  press,
  settle,
  type,
} from '../../support/browser.js';

const PANEL =
  '<asp-menu-panel><input name="user"> <button type="button">Like</button></asp-menu-panel>';

const SOURCES = {
  'an item': `<asp-menu-item>Account ${PANEL}</asp-menu-item><asp-menu-item text="Help"></asp-menu-item>`,
  'a plain list': `<ul><li><a>Account</a>${PANEL}</li><li>Help</li></ul>`,
  'the list that Blazor writes': `<ul><li data-asp-templates><a>Account</a><ul>${PANEL}</ul></li><li>Help</li></ul>`,
};

inBothModes('<asp-menu-panel>', (mount) => {
  for (const [source, children] of Object.entries(SOURCES)) {
    async function mountPanel(options) {
      const menu = await mount({
        markup: `<form><asp-menu>${children}</asp-menu></form>`,
        ...options,
      });
      const panel = menu.element.querySelector('asp-menu-panel');
      return { menu, panel, home: panel.parentNode };
    }

    it(`in ${source} shows itself with its listeners, and goes back when it closes`, async () => {
      const { menu, panel, home } = await mountPanel();
      let likes = 0;
      listen(panel.querySelector('button'), 'click', () => likes++);
      expect(menu.texts()).to.eql(['Account', 'Help']);
      for (const round of [1, 2]) {
        await menu.focus('Account');
        await press('Enter');
        expect(panel.contains(activeElement())).to.equal(true);
        await click(panel.querySelector('input'));
        await type(String(round));
        await click(panel.querySelector('button'));
        await press('Escape');
        expect([likes, panel.parentNode === home]).to.eql([round, true]);
      }
      expect(new FormData(menu.element.form).get('user')).to.have.length(2);
      expect(menu.errors).to.eql([]);
    });

    it(`in ${source} keeps focus while the items change, and can be removed while it shows`, async () => {
      const { menu, panel, home } = await mountPanel({ submenuLayout: 'inline' });
      await menu.click('Account');
      await click(panel.querySelector('input'));
      menu.element.querySelector('asp-menu-item,li').dataset.edition = '2';
      await settle();
      expect(activeElement() === panel.querySelector('input')).to.equal(true);

      panel.remove();
      await settle();
      expect(menu.element.items[0]).not.to.have.property('panel');
      expect(panel.isConnected).to.equal(false);
      home.append(panel);
      await settle();
      await menu.click('Account');
      expect(menu.part('panel').contains(panel)).to.equal(true);
    });
  }
});
