import {
  activeElement,
  addMarkup,
  expect,
  inBothModes,
  mountMenu,
  press,
} from '../../support/browser.js';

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

describe('a menu of commands over text that is not editable', () => {
  it('runs one with the selection still there', async () => {
    const seen = [];
    const copy = { text: 'Copy', onClick: () => seen.push(String(getSelection())) };
    const items = [{ text: 'Edit', children: [copy] }];
    const menu = await mountMenu({ items, commands: true, openOn: 'click' });
    const text = addMarkup('one two three').firstChild;
    getSelection().setBaseAndExtent(text, 4, text, 7);
    await menu.click('Edit');
    await menu.click('Copy');
    expect(seen).to.eql(['two']);
  });
});
