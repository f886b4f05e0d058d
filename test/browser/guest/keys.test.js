import { addMarkup, addStyles, expect, inBothModes, press } from '../../support/browser.js';
import { clicksOf, reportKey } from './support.js';

const named = (...texts) => texts.map((text) => ({ text }));

inBothModes('a key', (mount) => {
  it('that types a character in a field runs no item', async () => {
    const children = [
      { text: 'List', accessKey: 'l' },
      { text: 'Edit', accessKey: 'e' },
      { text: 'Seven', shortcut: 'Control+Alt+7' },
    ];
    const menu = await mount({ items: [{ text: 'Top', children }] });
    const field = addMarkup('<input>').firstChild;
    field.focus();
    await reportKey(field, { key: 'ł', code: 'KeyL', altKey: true });
    await reportKey(field, { key: '€', code: 'KeyE', altKey: true, ctrlKey: true });
    await reportKey(field, { key: '{', code: 'Digit7', altKey: true, ctrlKey: true });
    expect(clicksOf(menu)).to.eql([]);
    await reportKey(field, { key: 'l', code: 'KeyL', altKey: true });
    await reportKey(field, { key: 'у', code: 'KeyE', altKey: true });
    expect(clicksOf(menu)).to.eql(['List', 'Edit']);
  });

  it('runs the item for what it typed, before the one for its place', async () => {
    const items = [
      { text: 'Six', shortcut: 'Control+6' },
      { text: 'Smaller', shortcut: 'Control+-' },
    ];
    const menu = await mount({ items });
    await reportKey(document.body, { key: '-', code: 'Digit6', ctrlKey: true });
    expect(clicksOf(menu)).to.eql(['Smaller']);
  });

  it('that is still held from opening a parent does not run its first child', async () => {
    const menu = await mount({ items: [{ text: 'File', children: named('Delete all') }] });
    await menu.focus('File');
    await press('Enter');
    const isTaken = await reportKey(menu.item('Delete all'), { key: 'Enter', repeat: true });
    expect([isTaken, clicksOf(menu), menu.focused]).to.eql([true, [], 'Delete all']);
  });
});

inBothModes('a shortcut', (mount) => {
  const mountSaver = (options) => mount({ items: [{ text: 'Save', shortcut: 'F2' }], ...options });

  async function runs(menu) {
    menu.events.length = 0;
    await press('F2');
    return clicksOf(menu).length > 0;
  }

  it('rests while the menu is hidden, inert or hidden from screen readers', async () => {
    const host = addMarkup();
    const menu = await mountSaver({ parent: host.attachShadow({ mode: 'open' }) });
    for (const [name, value] of [
      ['style', 'display: none'],
      ['style', 'visibility: hidden'],
      ['inert', ''],
      ['aria-hidden', 'true'],
    ]) {
      host.setAttribute(name, value);
      expect(await runs(menu), `${name} ${value}`).to.equal(false);
      host.removeAttribute(name);
    }
    expect(await runs(menu)).to.equal(true);
  });

  it('rests behind a modal dialog in a shadow root, even if nothing in that has focus', async () => {
    const menu = await mountSaver();
    const root = addMarkup().attachShadow({ mode: 'open' });
    root.innerHTML = '<dialog><button>OK</button></dialog>';
    root.firstChild.showModal();
    expect(await runs(menu)).to.equal(false);
    root.activeElement.blur();
    expect(await runs(menu)).to.equal(false);
  });

  it('acts for a menu that is slotted into a modal dialog', async () => {
    const host = addMarkup();
    host.attachShadow({ mode: 'open' }).innerHTML = '<dialog><slot></slot></dialog>';
    const menu = await mountSaver({ parent: host });
    host.shadowRoot.firstChild.showModal();
    expect(await runs(menu)).to.equal(true);
  });

  it('acts beside a dialog that is closed by being moved off the screen', async () => {
    const menu = await mountSaver();
    addStyles('.sheet { position: fixed; left: -300px; width: 200px }');
    const sheet = addMarkup(
      '<div class="sheet" role="dialog" aria-modal="true">Hi</div>',
    ).firstChild;
    expect(await runs(menu)).to.equal(true);
    sheet.style.left = 0;
    expect(await runs(menu)).to.equal(false);
  });

  it('leaves a letter to a field in a closed shadow root', async () => {
    const menu = await mount({ items: [{ text: 'Ruler', shortcut: 'R' }] });
    const field = document.createElement('input');
    addMarkup().attachShadow({ mode: 'closed' }).append(field);
    field.focus();
    await press('r');
    expect([field.value, clicksOf(menu)]).to.eql(['r', []]);
  });
});

inBothModes('typeahead', (mount) => {
  for (const [lang, texts, letter, found] of [
    ['ru', ['Йогурт', 'Икра'], 'и', 'Икра'],
    ['ru', ['Икра', 'Йогурт'], 'й', 'Йогурт'],
    ['sv', ['Ägg', 'Anka'], 'a', 'Anka'],
    ['de', ['Ärger', 'Anker'], 'a', 'Ärger'],
    ['es', ['Ñame', 'Nuez'], 'n', 'Nuez'],
    ['tr', ['Irmak', 'İzmir'], 'i', 'İzmir'],
    ['en', ['Pear', '🍎 Apple'], 'a', '🍎 Apple'],
    ['en', ['Pear', '+ Add'], '+', '+ Add'],
    ['no such tag', ['Pear', 'Éclair'], 'e', 'Éclair'],
  ]) {
    it(`goes by ${letter} to ${found}, in a page whose lang is "${lang}"`, async () => {
      const markup = `<div lang="${lang}"><asp-menu></asp-menu></div>`;
      const menu = await mount({ markup, items: named('-', ...texts) });
      await menu.focus('-');
      await reportKey(menu.item('-'), { key: letter });
      expect(menu.focused).to.equal(found);
    });
  }
});
