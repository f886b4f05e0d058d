import { configure } from '../../../src/index.js';
import {
  expect,
  IMAGE,
  inBothModes,
  listen,
  mountMenu,
  numberedItems,
  settle,
  siteItems,
} from '../../support/browser.js';
import { configurePage, expectOneError, expectStyles, open, RED, BLUE } from './support.js';

describe('configure', () => {
  it("gives defaults to menus old and new, under each menu's own values", async () => {
    const old = await mountMenu({ items: siteItems() });
    const own = await mountMenu({
      markup: '<asp-menu orientation="vertical"></asp-menu>',
      items: siteItems(),
    });
    await configurePage({ orientation: 'Horizontal', appRoot: '/shop' });
    const fresh = await mountMenu({ items: [{ text: 'Cart', navigateUrl: '~/cart' }] });
    const orientations = () => [old, own, fresh].map((menu) => menu.bar.ariaOrientation);
    expect(orientations()).to.eql(['horizontal', 'vertical', 'horizontal']);
    expect([old.element.orientation, fresh.item('Cart').pathname]).to.eql([
      'horizontal',
      '/shop/cart',
    ]);
    await configurePage({ orientation: undefined });
    expect(orientations()).to.eql(['vertical', 'vertical', 'vertical']);
    expect(fresh.item('Cart').pathname).to.equal('/shop/cart');
  });

  it('reaches a menu that was out of the page at the time', async () => {
    const menu = await mountMenu({ items: siteItems() });
    menu.element.remove();
    await configurePage({ renderingCompatibility: '3.5' });
    menu.stage.append(menu.element);
    await settle();
    expect(menu.bar.localName).to.equal('table');
  });

  it("merges its styles with the menu's, member by member", async () => {
    await configurePage({ menuStyles: { staticMenuItem: { foreColor: 'red', backColor: 'red' } } });
    const menu = await mountMenu({
      items: siteItems(),
      menuStyles: { staticMenuItem: { backColor: 'blue' } },
    });
    expectStyles(menu.item('Home'), { color: RED, 'background-color': BLUE });
  });

  it('alone can allow script URLs', async () => {
    const items = [{ text: 'Print', navigateUrl: 'javascript:print()' }];
    const menu = await mountMenu({
      markup: '<asp-menu allow-script-urls></asp-menu>',
      allowScriptUrls: true,
      items,
    });
    expectOneError(menu, 'script-url', 'Print');
    expect(menu.item('Print').href).to.equal('');
    await configurePage({ allowScriptUrls: true });
    expect(menu.item('Print').href).to.equal('javascript:print()');
  });

  it('reports bad input on the document, and takes the rest', async () => {
    const messages = [];
    listen(document, 'menu-error', (event) => {
      event.preventDefault();
      messages.push(event.detail.message);
    });
    await configurePage({ orientation: 'diagonal', label: 'Main' });
    for (const bad of [{ orientaton: 'vertical' }, 'table', null]) configure(bad);
    expect(messages).to.have.length(4);
    ['diagonal', 'orientaton', 'table', 'null'].forEach((word, i) =>
      expect(messages[i]).to.include(word),
    );
    expect(document.createElement('asp-menu').label).to.equal('Main');
  });
});

inBothModes('a disabled item', (mount) => {
  const marksOf = (item) => [
    item.ariaDisabled,
    item.getAttribute('disabled'),
    item.matches('.aspNetDisabled, .off'),
  ];

  it('has disabledCssClass from version 4, and the attribute before', async () => {
    const menu = await mount({ items: siteItems() });
    expect(marksOf(menu.item('Archive'))).to.eql(['true', null, true]);
    await configurePage({ disabledCssClass: 'off' });
    expect(menu.item('Archive').matches('.off:not(.aspNetDisabled)')).to.equal(true);
    await configurePage({ renderingCompatibility: 3.5 });
    expect(marksOf(menu.item('Archive'))).to.eql(['true', 'disabled', false]);
    expect(marksOf(menu.item('Help'))).to.eql([null, null, false]);
  });

  it('is every item of a disabled menu, whose root has the class too', async () => {
    const menu = await mount({ items: siteItems(), disabled: true });
    expect(
      [menu.part('root'), ...menu.items].every((part) => part.matches('.aspNetDisabled')),
    ).to.equal(true);
  });
});

inBothModes('translation', (mount) => {
  const GREEK = {
    skipLinkText: 'Παράλειψη',
    staticPopOutImageTextFormatString: 'Άνοιγμα {0}',
    dynamicPopOutImageTextFormatString: 'Ανάπτυξη {0}',
    scrollUpText: 'Πάνω',
    scrollDownText: 'Κάτω',
    moreText: 'Περισσότερα',
    menuText: 'Μενού',
    loadingText: 'Φόρτωση',
    retryText: 'Ξανά',
    emptyText: 'Κενό',
    currentBranchText: 'Εδώ',
  };

  /** All that a user sees or hears. */
  const wordsOf = ({ view }) =>
    [view, ...view.querySelectorAll('*')]
      .flatMap((element) => [element.title, element.ariaLabel, element.alt])
      .join(' ') + view.textContent;

  it('leaves no English in any state', async () => {
    await configurePage({ ...GREEK, keyNames: { Control: 'Έλεγχος', Delete: 'Διαγραφή' } });
    const children = [
      { text: '1', lazy: true },
      { text: '2', lazy: true },
      { text: '3', lazy: true },
      { text: '4', navigateUrl: '/4', shortcut: 'Control+Delete' },
    ];
    const answers = {
      1: () => new Promise(() => {}),
      2: () => Promise.reject(new Error()),
      3: () => [],
    };
    const menu = await mount({
      items: [{ text: '0', children }, ...numberedItems(20, 'Είδος')],
      loadChildren: ({ text }) => answers[text](),
      orientation: 'horizontal',
      overflow: 'more',
      currentUrl: '/4',
      scrollUpImageUrl: IMAGE,
    });
    let words = '';
    for (const path of ['0/1', '0/2', '0/3']) {
      await open(menu, path);
      words += wordsOf(menu);
    }
    await menu.set({ overflow: 'collapse', pattern: 'disclosure' });
    words += wordsOf(menu);
    expect(words.match(/[a-z]+/gi)).to.equal(null);
    for (const text of Object.values(GREEK)) expect(words).to.include(text.replace(' {0}', ''));
  });
});
