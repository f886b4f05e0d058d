import {
  expect,
  inBothModes,
  inEveryView,
  listen,
  press,
  reportKey,
  type,
} from '../support/browser.js';

const named = (...texts) => texts.map((text) => ({ text }));

// test/unit/model/typeahead.test.js has the rules of matching.
inEveryView('typing in a menu', (mount) => {
  let now;

  async function typingIn(items) {
    // The menu times a word by its key events, which so get the test's own clock.
    now = 0;
    const stamp = (event) => Object.defineProperty(event, 'timeStamp', { value: now });
    listen(window, 'keydown', stamp, { capture: true });
    const menu = await mount({ items });
    await menu.focus(items[0].text);
    return menu;
  }

  it('goes to the next item with that initial, whatever its case', async () => {
    const menu = await typingIn(named('Apple', 'Banana', 'cherry'));
    await type('C');
    expect(menu.focused).to.equal('cherry');
  });

  it('narrows the match with each letter', async () => {
    const menu = await typingIn(named('Apple', 'Peach', 'Pear', 'Plum', 'Pecan'));
    await type('pec');
    expect(menu.focused).to.equal('Pecan');
  });

  it('stays put when nothing matches', async () => {
    const menu = await typingIn(named('Apple', 'Banana'));
    await type('z');
    expect(menu.focused).to.equal('Apple');
  });

  it('starts a new word after a pause', async () => {
    const menu = await typingIn(named('Apple', 'Banana', 'Cherry'));
    await type('b');
    now += 1000;
    await type('c');
    expect(menu.focused).to.equal('Cherry');
  });

  it('looks only in the pop-out that has focus', async () => {
    const menu = await typingIn([
      { text: 'Fruit', children: named('Apple', 'Lime') },
      ...named('Leek'),
    ]);
    await press('ArrowRight');
    await type('l');
    expect([menu.focused, menu.openPath]).to.eql(['Lime', ['Fruit']]);
  });

  for (const modifier of ['Control', 'Alt']) {
    it(`leaves ${modifier} shortcuts alone`, async () => {
      const menu = await typingIn(named('Apple', 'Yam'));
      const handled = [];
      listen(window, 'keydown', (event) => event.defaultPrevented && handled.push(event.key));
      await press(`${modifier}+y`);
      expect([menu.focused, handled]).to.eql(['Apple', []]);
    });
  }
});

inBothModes('typeahead', (mount) => {
  for (const [lang, texts, letter, found] of [
    ['ru', ['Икра', 'Йогурт'], 'й', 'Йогурт'],
    ['sv', ['Ägg', 'Anka'], 'a', 'Anka'],
    ['de', ['Ärger', 'Anker'], 'a', 'Ärger'],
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
