import { htmlPage } from '../support/e2e.js';
import { servedPage, upgradeTag } from '../support/served/page.js';

export const link = (text, more) => ({ text, navigateUrl: `#${text.toLowerCase()}`, ...more });

export const SITE = [
  link('Home'),
  {
    text: 'Music',
    children: [link('Jazz'), { text: 'Rock', children: [link('Metal'), link('Punk')] }],
  },
  link('Movies', { children: [link('Action'), link('Drama', { disabled: true })] }),
];

export const SETTINGS = [
  {
    text: 'View',
    children: [
      { type: 'checkbox', text: 'Ruler' },
      { type: 'separator' },
      { type: 'heading', text: 'Size' },
      { type: 'radio', text: 'Small' },
      { type: 'radio', text: 'Large', checked: true },
    ],
  },
];

export const PRODUCTS = [
  {
    text: 'Products',
    columns: 2,
    children: [
      { text: 'Build', children: [link('Editor', { description: 'Write together' })] },
      { text: 'Ship', children: [link('Deploy', { description: 'Go live' }), link('Domains')] },
    ],
  },
];

/** Children that arrive when the user presses F8, so that no walk depends on the clock. */
export const LAZY_SCRIPT = `menu.loadChildren = () => new Promise((resolve) => {
  onkeydown = ({ key }) => key === 'F8' && resolve([{ text: 'Notes' }, { text: 'Plans' }]);
});`;

export const PANEL_SCRIPT = `const form = document.createElement('form');
  form.innerHTML = '<label>Email <input></label> <button>Send</button>';
  menu.items = [{ text: 'Sign in', panel: () => form }];`;

/** A menu between a heading, where Orca starts, and a button. `script` may go on to set it up. */
export function menuPage({ script = '', before = '', tag = 'asp-menu', ...properties }) {
  const all = { label: 'Main', skipLinkText: '', ...properties };
  return htmlPage(`<h1>Shop</h1>${before}<${tag} id="menu"></${tag}><button>After</button>
    <script>Object.assign(menu, ${JSON.stringify(all)}); ${script}</script>`);
}

export function upgradedPage(serve, options) {
  const served = serve(SITE, { skipLinkText: '', ...options });
  return servedPage([served], { head: upgradeTag('data-asp-label="Main"') });
}

export function breadcrumbPage(properties) {
  const all = {
    items: [link('Home', { children: [link('Music', { children: [link('Jazz')] })] })],
    currentUrl: '#jazz',
    ...properties,
  };
  return htmlPage(`<h1>Shop</h1><asp-breadcrumb id="trail"></asp-breadcrumb><button>After</button>
    <script>Object.assign(trail, ${JSON.stringify(all)})</script>`);
}
