import { inBothModes } from '../../support/browser.js';

const link = (text, more) => ({ text, navigateUrl: `/${text.toLowerCase()}`, ...more });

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

export function inModesAndPatterns(title, define) {
  for (const pattern of ['menubar', 'disclosure']) {
    inBothModes(`${title}, ${pattern}`, (mount) => {
      const defaults = { pattern, label: 'Main', orientation: 'horizontal' };
      define((options) => mount({ ...defaults, ...options }), pattern);
    });
  }
}
