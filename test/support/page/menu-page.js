import { expect } from '@open-wc/testing';
import { click, hover, press, tap } from './input.js';
import { settle } from './wait.js';

const EVENTS = ['item-click', 'change', 'open', 'close', 'load', 'error'];
const ITEM = '[data-part~=item]';
const POPOUT = '[data-part~=popout]';

/** The focused element, also inside shadow roots. */
export function activeElement() {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

export function isShown(element) {
  return Boolean(element?.checkVisibility({ visibilityProperty: true }));
}

/** What an item says, without its shortcut. */
export function textOf(item) {
  const shortcut = item.querySelector('[data-part~=shortcut]')?.textContent ?? '';
  const text = item.textContent.trim();
  return text.slice(0, text.length - shortcut.trim().length).trim();
}

/** One `<asp-menu>` as its user sees and works it. Items are named by their text. */
export class MenuPage {
  /** The menu's events so far, as `{ type, detail }`. */
  events = [];
  /** The `href` of each link that the browser would have followed. */
  followed = [];

  constructor(element) {
    this.element = element;
    for (const name of EVENTS) {
      element.addEventListener(`menu-${name}`, (event) => {
        this.events.push({ type: event.type, detail: event.detail });
        if (name === 'error') event.preventDefault();
      });
    }
  }

  /** The first element with this `data-part`, or null. */
  part(name) {
    return this.element.querySelector(`[data-part~=${name}]`);
  }

  get view() {
    return this.element.querySelector('.asp-menu-view');
  }

  get bar() {
    return this.part('bar');
  }

  /** The elements of all items that show. */
  get items() {
    return [...this.element.querySelectorAll(ITEM)].filter(isShown);
  }

  /** The elements of the pop-outs that show, outermost first. */
  get popouts() {
    return [...this.element.querySelectorAll(POPOUT)].filter(isShown);
  }

  /** The texts of the open pop-outs' parents, outermost first. */
  get openPath() {
    return this.popouts.map((popout) => textOf(this.parentOf(popout)));
  }

  /** The text of the focused item, or null when focus is not on one of this menu's items. */
  get focused() {
    const element = activeElement();
    return this.element.contains(element) && element.matches(ITEM) ? textOf(element) : null;
  }

  /** The texts of the items that look selected. */
  get selected() {
    return this.items.filter((item) => item.classList.contains('selected')).map(textOf);
  }

  /** The value of each command that the user has chosen. */
  get choices() {
    return this.detailsOf('menu-change').map(({ item }) => item.value ?? item.text);
  }

  /** The texts of the items that Tab stops at. */
  get tabStops() {
    return this.items.filter((item) => item.tabIndex >= 0).map(textOf);
  }

  /** The details of the `menu-error` events so far. */
  get errors() {
    return this.detailsOf('menu-error');
  }

  /** The events about items so far, as lines such as `menu-open Music`. */
  get log() {
    return this.events
      .filter(({ detail }) => detail?.item)
      .map(({ type, detail: { item } }) => `${type} ${item.text ?? item.value}`);
  }

  detailsOf(type) {
    return this.events.filter((event) => event.type === type).map(({ detail }) => detail);
  }

  /** The element of the first item that shows this text. */
  item(text) {
    const found = this.items.find((item) => textOf(item) === text);
    if (found) return found;
    throw new Error(`No item "${text}" shows. These do: ${this.items.map(textOf).join(', ')}`);
  }

  /** The list item or table cell around an item, which also holds its pop-out. */
  cell(text) {
    return this.item(text).closest('[data-part~=cell]');
  }

  /** The open pop-out of the item with this text. */
  popout(text) {
    const found = this.popouts.find((popout) => textOf(this.parentOf(popout)) === text);
    if (found) return found;
    throw new Error(`"${text}" is not open. The open path is: ${this.openPath.join(', ')}`);
  }

  parentOf(popout) {
    const opener = this.element.querySelector(`[aria-controls="${popout.id}"]`);
    return opener.closest('[data-part~=cell]').querySelector(ITEM);
  }

  /** The texts in the pop-out of `parent`, or of the static items when no parent is named. */
  texts(parent) {
    const popout = parent === undefined ? null : this.popout(parent);
    return this.items.filter((item) => item.closest(POPOUT) === popout).map(textOf);
  }

  /** Sets properties of the element. */
  async set(properties) {
    Object.assign(this.element, properties);
    await settle();
  }

  /** Moves the mouse onto each item in turn. */
  async hover(...texts) {
    for (const text of texts) await hover(this.item(text));
  }

  click(text, options) {
    return click(this.item(text), options);
  }

  /** Taps each item in turn. Needs the `touch` ability. */
  async tap(...texts) {
    for (const text of texts) await tap(this.item(text));
  }

  /** Puts focus on an item that shows, as a starting point for keys. */
  async focus(text) {
    this.item(text).focus();
    await settle();
  }

  /** Tabs from the control before the menu, past the skip link, to the first stop. */
  async tabIn() {
    this.before.focus();
    await press('Tab');
    if (activeElement().matches('.skip-link, [href$="_SkipLink"]')) await press('Tab');
  }
}

/** Expects exactly one error since the last call, with this code and these words in its message. */
export function expectOneError(menu, code, ...words) {
  expect(
    menu.errors.map((error) => error.code),
    words.join(' '),
  ).to.eql([code]);
  for (const word of words) expect(menu.errors[0].message).to.include(word);
  menu.events.length = 0;
}

/** Opens a pop-out by script. */
export async function open(menu, path) {
  menu.element.openSubmenu(path);
  await settle();
}

export const clicksOf = (menu) => menu.detailsOf('menu-item-click').map(({ item }) => item.text);
