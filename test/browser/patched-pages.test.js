import {
  activeElement,
  afterThisTest,
  expect,
  inBothModes,
  press,
  settle,
} from '../support/browser.js';

const itemsOf = (...texts) =>
  texts.map((text) => `<asp-menu-item text="${text}"></asp-menu-item>`).join('');

/** As Blazor does: it reuses the elements in their order, and removes the rest and the view. */
async function patch(menu, texts) {
  for (const [index, child] of [...menu.element.children].entries()) {
    if (texts[index]) child.setAttribute('text', texts[index]);
    else child.remove();
  }
  await settle();
}

inBothModes('in a page that a script patches', (mount) => {
  async function mountFocused() {
    const menu = await mount({
      markup: `<asp-menu>${itemsOf('One', 'Two', 'Three', 'Four')}</asp-menu>`,
    });
    await menu.focus('One');
    await press('ArrowDown');
    return menu;
  }

  function goTo(url) {
    const { href } = location;
    history.replaceState(null, '', url);
    afterThisTest(() => history.replaceState(null, '', href));
  }

  it('focus stays with its item when the texts move from one element to the next', async () => {
    const menu = await mountFocused();
    goTo('?page=2');
    await patch(menu, ['Two', 'Three', 'Four']);
    expect(menu.focused).to.equal('Two');
  });

  it('focus is left to the router when the patch is another page', async () => {
    const menu = await mountFocused();
    goTo('/next-page');
    await settle();
    expect(menu.focused).to.equal('Two');
    await patch(menu, ['One', 'Two']);
    expect(menu.texts()).to.eql(['One', 'Two']);
    expect(activeElement()).to.equal(document.body);
  });
});
