import {
  configurePage,
  expect,
  IMAGE,
  inBothModes,
  numberedItems,
  open,
} from '../support/browser.js';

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
