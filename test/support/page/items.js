export const IMAGE = '/test/browser/fixtures/images/dot.svg';

/** A small site with four levels, and an item of each kind. */
export function siteItems() {
  return [
    { text: 'Home', navigateUrl: '/home' },
    {
      text: 'Music',
      children: [
        { text: 'Classical', navigateUrl: '/classical' },
        {
          text: 'Rock',
          children: [
            { text: 'Classic rock' },
            { text: 'Metal', children: [{ text: 'Doom' }, { text: 'Thrash' }] },
            { text: 'Punk' },
          ],
        },
        { text: 'Jazz' },
      ],
    },
    {
      text: 'Movies',
      navigateUrl: '/movies',
      children: [{ text: 'Action' }, { text: 'Drama', disabled: true }, { text: 'Musical' }],
    },
    { text: 'Archive', disabled: true, children: [{ text: 'Last year' }] },
    { text: 'Help' },
  ];
}

/** Items called `Item 1` to `Item N`. */
export function numberedItems(count, prefix = 'Item') {
  return Array.from({ length: count }, (_, index) => ({ text: `${prefix} ${index + 1}` }));
}

const link = (text, more) => ({ text, navigateUrl: `/${text.toLowerCase()}`, ...more });

/** A site's header, with a mega panel. */
export const headerItems = () => [
  {
    text: 'Products',
    columns: 3,
    children: [
      { text: 'Build', children: [link('Editor'), link('Preview'), link('Themes')] },
      link('Ship', { children: [link('Deploy'), link('Domains')] }),
      { text: 'Watch', children: [link('Logs'), link('Alerts')] },
    ],
  },
  { text: 'Docs', children: [link('Guides'), link('Reference')] },
  link('Pricing'),
  link('Login', { align: 'end' }),
  link('Start'),
];

/** A template function that gives this markup. */
export const contentOf = (markup) => () => document.createRange().createContextualFragment(markup);
