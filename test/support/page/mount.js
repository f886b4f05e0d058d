import { configure } from '../../../src/index.js';
import { isSoak } from '../soak.js';
import { afterThisTest } from './cleanup.js';
import { moveAway } from './input.js';
import { MenuPage } from './menu-page.js';
import { settle } from './wait.js';

export const MODES = ['list', 'table'];

/** Adds markup to the page for this test, and returns the element that holds it. */
export function addMarkup(markup = '') {
  const stage = document.createElement('div');
  stage.innerHTML = markup;
  document.body.append(stage);
  afterThisTest(() => {
    stage.remove();
    scrollTo(0, 0);
  });
  return stage;
}

/** Adds a stylesheet to the page for this test. */
export function addStyles(css) {
  const style = Object.assign(document.createElement('style'), { textContent: css });
  document.head.append(style);
  afterThisTest(() => style.remove());
  return style;
}

/** Listens on `target` for this test. */
export function listen(target, type, listener, options) {
  target.addEventListener(type, listener, options);
  afterThisTest(() => target.removeEventListener(type, listener, options));
}

/** Notes the links that the browser is about to follow, and keeps the test page where it is. */
export function catchNavigation(page) {
  const onClick = (event) => {
    const path = event.composedPath();
    const link = path.find((node) => node.matches?.('a[href]'));
    if (!link || !path.includes(page.element) || event.defaultPrevented || event.button > 1) return;
    // Such a URL is a postback, which leaves the page where it is.
    if (link.href.startsWith('javascript:__doPostBack')) return;
    page.followed.push(link.getAttribute('href'));
    event.preventDefault();
  };
  listen(window, 'click', onClick);
  listen(window, 'auxclick', onClick);
}

/** The page model of a menu that a test has put on the page itself. */
export function pageOf(element) {
  const page = new MenuPage(element);
  catchNavigation(page);
  return page;
}

/** Makes an element that holds the markup between two buttons, and is removed when the test ends. */
export function addStage(markup, dir) {
  const template = document.createElement('template');
  template.innerHTML = `<div><div><button>Before</button></div>${markup}<div><button>After</button></div></div>`;
  const stage = document.importNode(template.content, true).firstChild;
  if (dir) stage.dir = dir;
  afterThisTest(() => stage.remove());
  return { stage, before: stage.firstChild.firstChild, after: stage.lastChild.firstChild };
}

/**
 * Puts a menu on the page for this test, between a button `before` and a button `after`.
 * `markup` is HTML that holds an `<asp-menu>`; `parent` is where it goes; `dir` is the direction
 * that it inherits. The rest are properties of the menu.
 */
export async function mountMenu({
  markup = '<asp-menu></asp-menu>',
  parent = addMarkup(),
  dir,
  ...properties
} = {}) {
  await moveAway();
  const { stage, before, after } = addStage(markup, dir);
  const page = Object.assign(pageOf(stage.querySelector('asp-menu')), { stage, before, after });
  Object.assign(page.element, properties);
  parent.host?.setAttribute('data-shadow-host', '');
  parent.append(stage);
  await settle();
  return page;
}

/** Describes the same tests once a mode. `define` gets a `mountMenu` for that mode, and the mode. */
export function inBothModes(title, define) {
  inModes(MODES, title, define);
}

/** As `inBothModes`, for a variant of what both modes are tested with. Only a soak run adds Table mode. */
export function inListModeUnlessSoak(title, define) {
  inModes(isSoak ? MODES : ['list'], title, define);
}

function inModes(modes, title, define) {
  for (const mode of modes) {
    describe(`${title} (${mode} mode)`, () => {
      define((options) => mountMenu({ renderingMode: mode, ...options }), mode);
    });
  }
}

/** As `inBothModes`, for a horizontal menu in each pattern. `define` gets the pattern. */
export function inModesAndPatterns(title, define) {
  for (const pattern of ['menubar', 'disclosure']) {
    const inItsModes = pattern === 'menubar' ? inBothModes : inListModeUnlessSoak;
    inItsModes(`${title}, ${pattern}`, (mount) => {
      const defaults = { pattern, label: 'Main', orientation: 'horizontal' };
      define((options) => mount({ ...defaults, ...options }), pattern);
    });
  }
}

/** Sets page-wide defaults for this test. */
export async function configurePage(defaults) {
  const unset = Object.keys(defaults).map((name) => [name, undefined]);
  afterThisTest(() => configure(Object.fromEntries(unset)));
  configure(defaults);
  await settle();
}
