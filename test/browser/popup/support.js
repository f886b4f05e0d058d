import '../../../src/popup/index.js';
import {
  addMarkup,
  click,
  listen,
  MODES,
  moveAway,
  pageOf,
  settle,
} from '../../support/browser.js';

export const rowItems = () => [
  { text: 'Open' },
  { text: 'Move to', children: [{ text: 'Archive' }, { text: 'Inbox' }] },
  { text: 'Pinned', type: 'checkbox' },
  { text: 'Delete', variant: 'danger', shortcut: 'Delete' },
];

export const rightClick = (target) => click(target, { button: 'right' });

/** Notes whether the browser would have shown its own menu, and keeps it from doing so. */
export function watchNativeMenu() {
  const shown = [];
  listen(window, 'contextmenu', (event) => {
    shown.push(!event.defaultPrevented);
    event.preventDefault();
  });
  return shown;
}

/** Puts `markup` and a pop-up on the page. Returns its page model, with `$` to find the rest. */
export async function mountPopup(markup, { parent = addMarkup(), ...properties } = {}) {
  await moveAway();
  const stage = document.createElement('div');
  stage.innerHTML = `${markup}<asp-menu-popup></asp-menu-popup>`;
  const page = pageOf(stage.lastChild);
  Object.assign(page.element, { items: rowItems(), ...properties });
  parent.append(stage);
  await settle();
  return Object.defineProperties(page, {
    stage: { value: stage },
    $: { value: (selector) => stage.querySelector(selector) },
    surface: { get: () => page.popouts[0] },
    shown: {
      get: () =>
        page.items
          .map((item) => item.querySelector('[data-part=text]') ?? item)
          .map(({ textContent }) => textContent),
    },
    chosen: {
      get: () =>
        page.detailsOf('menu-item-click').map(({ item, invoker }) => `${item.text} ${invoker?.id}`),
    },
  });
}

/** Describes the same tests once a mode. */
export function popupInBothModes(title, define) {
  for (const renderingMode of MODES) {
    describe(`${title} (${renderingMode} mode)`, () => {
      define((markup, options) => mountPopup(markup, { renderingMode, ...options }));
    });
  }
}
