import '../../../src/breadcrumb/index.js';
import {
  addMarkup,
  addStage,
  afterThisTest,
  catchNavigation,
  isShown,
  settle,
} from '../../support/browser.js';

export const shopItems = () => [
  {
    text: 'Home',
    navigateUrl: '~/',
    toolTip: 'The front page',
    children: [
      {
        text: 'Audio/Video',
        navigateUrl: '/av',
        children: [{ text: 'Cables', children: [{ text: 'HDMI', navigateUrl: '/av/hdmi' }] }],
      },
      { text: 'Staff', navigateUrl: '/staff', roles: ['staff'] },
    ],
  },
];

/** Goes to another URL as a router does, until the test ends. */
export function goTo(url) {
  const before = location.href;
  afterThisTest(() => history.replaceState(null, '', before));
  history.replaceState(null, '', url);
}

/** Puts a breadcrumb on the page. `markup` holds it, and the rest are its properties. */
export async function mountBreadcrumb({
  markup = '<asp-breadcrumb></asp-breadcrumb>',
  parent = addMarkup(),
  dir,
  ...properties
} = {}) {
  const { stage, before } = addStage(markup, dir);
  const element = stage.querySelector('asp-breadcrumb');
  const shown = (selector) => [...element.querySelectorAll(selector)].filter(isShown);
  const page = {
    element,
    stage,
    before,
    errors: [],
    followed: [],
    get texts() {
      return shown('[data-part=node]').map((node) => node.textContent);
    },
    get links() {
      return shown('a[href]').map((link) => link.getAttribute('href'));
    },
    get separators() {
      return [...element.querySelectorAll('nav [data-part=path-separator]')];
    },
    step: (text) => shown('[data-part=node]').find((node) => node.textContent === text),
    async set(values) {
      Object.assign(element, values);
      await settle();
    },
  };
  element.addEventListener('menu-error', (event) => {
    event.preventDefault();
    page.errors.push(event.detail.message);
  });
  catchNavigation(page);
  Object.assign(element, properties);
  parent.append(stage);
  await settle();
  return page;
}

export const mountShop = (options) =>
  mountBreadcrumb({ items: shopItems(), currentUrl: '/av/hdmi', ...options });
