import { ITEM_FIELDS } from '../../src/model/items/item.js';
import { kebabCase } from '../../src/model/values/names.js';
import { OPTIONS } from '../../src/model/options/options.js';
import { STYLE_FIELDS } from '../../src/model/styles/styles.js';
import { expect, expectOneError, inBothModes, mountMenu, siteItems } from '../support/browser.js';

const TEXTS = siteItems().map(({ text }) => text);

/** Values of every type, some of which cannot even be made into text. */
const ODD_VALUES = [
  null,
  '',
  ' ',
  '"><b>{',
  -1,
  1e21,
  NaN,
  true,
  10n,
  Symbol('odd'),
  [],
  [null],
  [Symbol('odd')],
  {},
  Object.create(null),
  () => {},
];

/** A text in an image's URL would only be fetched. */
const namesIn = (fields, value) =>
  Object.keys(fields).filter(
    (name) => !(/imageUrl$/i.test(name) && /string|number/.test(typeof value)),
  );

/** Sets properties, without waiting for a frame. */
function assign({ element }, properties) {
  Object.assign(element, properties);
  return element.updateComplete;
}

describe('each option', () => {
  it('falls back to its default, with one error that names it, for a value of no use', async () => {
    const menu = await mountMenu({ items: siteItems() });
    for (const name of Object.keys(OPTIONS)) {
      const fallback = menu.element[name];
      await assign(menu, { [name]: Symbol('odd') });
      expectOneError(menu, 'invalid-option', name, 'odd', 'Use ');
      expect(menu.element[name], name).to.equal(fallback);
    }
  });

  it('refuses an attribute that is out of range, and returns to its default without one', async () => {
    const menu = await mountMenu({ items: siteItems() });
    for (const [name, good, parsed, bad] of [
      ['renderingMode', 'TABLE', 'table', 'grid'],
      ['renderingCompatibility', '3.5', 3.5, 'old'],
      ['pattern', 'Disclosure', 'disclosure', 'tree'],
      ['overflow', 'More', 'more', 'scroll'],
      ['submenuLayout', 'inline', 'inline', 'accordion'],
      ['openOn', 'click', 'click', 'tap'],
      ['appearAfter', '150', 150, '-1'],
      ['disappearAfter', '-1', -1, '-2'],
      ['staticDisplayLevels', ' 2 ', 2, '0'],
      ['maximumDynamicDisplayLevels', '0', 0, '1.5'],
      ['dynamicHorizontalOffset', '-4', -4, '4em'],
      ['staticSubMenuIndent', '10', '10px', '-10px'],
      ['width', '50%', '50%', 'wide'],
      ['menuAccessKey', 'm', 'm', 'menu'],
      ['pathSeparator', '|', '|', '::'],
      ['staticItemFormatString', '{{{0}}}', '{{{0}}}', '{1}'],
    ]) {
      const { element } = menu;
      const fallback = element[name];
      const valueWith = async (text) => {
        if (text === null) element.removeAttribute(kebabCase(name));
        else element.setAttribute(kebabCase(name), text);
        await element.updateComplete;
        return element[name];
      };
      const values = [
        await valueWith(good),
        await valueWith(bad),
        await valueWith(good),
        await valueWith(null),
      ];
      expect(values, name).to.eql([parsed, fallback, parsed, fallback]);
      expectOneError(menu, 'invalid-option', name, bad);
    }
  });
});

inBothModes('any value at all', (mount) => {
  it('of an option leaves a working menu', async () => {
    const items = [
      { text: 'Edit', children: [{ text: 'Cut', shortcut: 'Control+X', roles: '*' }] },
    ];
    const menu = await mount({ items, orientation: 'horizontal' });
    for (const value of ODD_VALUES) {
      const names = namesIn(OPTIONS, value).filter((name) => !/^(src|disabled)$/.test(name));
      await assign(menu, Object.fromEntries(names.map((name) => [name, value])));
      menu.element.openSubmenu(['Edit']);
      await menu.element.updateComplete;
      expect(menu.items.length, typeof value).to.equal(2);
    }
  });

  it("of an item's field or a style's member leaves the other items", async () => {
    const menu = await mount({ userRoles: 'Admin' });
    for (const value of ODD_VALUES) {
      const odd = [...namesIn(ITEM_FIELDS, value), 'children'].map((name) => ({
        text: 'Odd',
        [name]: value,
      }));
      const style = Object.fromEntries(Object.keys(STYLE_FIELDS).map((name) => [name, value]));
      const menuStyles = {
        menu: value,
        staticMenuItem: style,
        levelMenuItem: [value],
        levelSubMenu: value,
      };
      await assign(menu, { items: [value, ...odd, { text: 'Last' }], menuStyles });
      expect(menu.texts().at(-1), typeof value).to.equal('Last');
    }
  });
});

describe('the properties and methods', () => {
  it('keep the last good items when given no array', async () => {
    const menu = await mountMenu({ items: siteItems() });
    for (const items of ['Home, Music', { text: 'Home' }, 7]) {
      await assign(menu, { items });
      expectOneError(menu, 'invalid-item', 'items', 'array');
      expect(menu.texts()).to.eql(TEXTS);
    }
  });

  it('take any value as a path without throwing', async () => {
    const menu = await mountMenu({ items: siteItems() });
    for (const path of [undefined, ...ODD_VALUES]) {
      expect(menu.element.findItem(path)).to.equal(null);
      menu.element.openSubmenu(path);
      await menu.element.updateComplete;
      expectOneError(menu, 'invalid-path', 'openSubmenu');
      await assign(menu, { selectedPath: path });
      expect([menu.element.selectedItem, menu.texts()]).to.eql([null, TEXTS]);
      menu.events.length = 0;
    }
  });

  it('report a path that has no pop-out, and leave open what is', async () => {
    const menu = await mountMenu({ items: siteItems() });
    menu.element.openSubmenu('Music');
    for (const path of ['Help', 'Archive', 'Music/Blues']) {
      menu.element.openSubmenu(path);
      await menu.element.updateComplete;
      expectOneError(menu, 'invalid-path', path);
    }
    expect(menu.openPath).to.eql(['Music']);
  });

  it('work on a menu that is in no page', async () => {
    const element = Object.assign(document.createElement('asp-menu'), {
      items: siteItems(),
      selectedPath: 'Help',
    });
    element.focus();
    element.openSubmenu('Music');
    element.closeSubmenus();
    expect([element.selectedValue, element.findItem('Home').text, element.form]).to.eql([
      'Help',
      'Home',
      null,
    ]);
  });
});

it('20,000 bad items raise 20 errors, and one that counts the rest', async () => {
  const menu = await mountMenu({ items: [...Array(20_000).fill(7), { text: 'Good' }] });
  expect([menu.errors.length, menu.texts()]).to.eql([21, ['Good']]);
  expect(menu.errors.at(-1).message).to.include('19,980 more');
});
