import { upgradeMenus } from '../../../src/upgrade/index.js';
import { SERVED } from '../served/markup.js';
import { installStandIns } from '../served/stand-ins.js';
import { afterThisTest } from './cleanup.js';
import { moveAway } from './input.js';
import { isShown, MenuPage } from './menu-page.js';
import { addMarkup, addStage, addStyles, catchNavigation, inBothModes, MODES } from './mount.js';
import { settle } from './wait.js';

/** A menu that a server rendered. Its `element` holds the `root`, and a Table's panels too. */
class ServedPage extends MenuPage {
  get root() {
    return this.element.querySelector('#Nav');
  }

  /** A closed list may only have been moved off screen. */
  get items() {
    return super.items.filter((item) => !item.closest('[aria-hidden]'));
  }

  get popouts() {
    return [...this.element.querySelectorAll('[data-part=popout]:not([aria-hidden])')].filter(
      isShown,
    );
  }

  get choices() {
    return window.postBacks.map(({ argument }) => argument.split('\\').at(-1));
  }

  parentOf(popout) {
    const opener = this.element.querySelector(`[aria-controls="${popout.id}"]`);
    return opener.matches('button') ? opener.previousElementSibling : opener;
  }

  /** Upgrades the menu. `upgraded` is then what `upgradeMenus` gave for it. */
  async upgrade(options) {
    const menus = upgradeMenus(this.element, options);
    afterThisTest(() => menus.forEach((menu) => menu.destroy()));
    [this.upgraded] = menus;
    await settle();
    return this;
  }
}

/**
 * Puts what a server sent on the page, between two buttons, with stand-ins for its scripts running.
 * `markup` is HTML in which `<asp-menu></asp-menu>` marks the menu's place.
 */
export async function serveMenu(
  { html, css = '', script = '' },
  { markup = '<asp-menu></asp-menu>', parent = addMarkup(), dir, styles = '' } = {},
) {
  await moveAway();
  installStandIns(window);
  addStyles(css + styles);
  // In markup, the script is there to be read but does not run.
  const holder = `<div data-holder>${html}</div><script>${script}</script>`;
  const { stage, ...buttons } = addStage(
    markup.replace('<asp-menu></asp-menu>', () => holder),
    dir,
  );
  const page = Object.assign(
    new ServedPage(stage.querySelector('[data-holder]')),
    { stage },
    buttons,
  );
  catchNavigation(page);
  parent.append(stage);
  window.eval(script);
  return page;
}

/** As `mountMenu`, for a menu that a server rendered in `mode` and that is then upgraded. */
export async function mountUpgraded(mode, { items, upgrade, ...options }) {
  const page = await serveMenu(SERVED[mode](items, options), options);
  return page.upgrade(upgrade);
}

/** Describes the same tests for an upgraded List and an upgraded Table. */
export function inBothUpgrades(title, define) {
  for (const mode of MODES) {
    describe(`${title} (upgraded ${mode})`, () => {
      define((options) => mountUpgraded(mode, options), `upgraded ${mode}`, SERVED[mode]);
    });
  }
}

/** Describes the same tests for both modes of `<asp-menu>` and for both upgrades. */
export function inEveryView(title, define) {
  inBothModes(title, define);
  inBothUpgrades(title, define);
}
