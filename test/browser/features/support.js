import { configure } from '../../../src/index.js';
import { afterThisTest, expect, settle } from '../../support/browser.js';

export const RED = 'rgb(255, 0, 0)';
export const GREEN = 'rgb(0, 128, 0)';
export const BLUE = 'rgb(0, 0, 255)';

export const styleOf = (element, property) => getComputedStyle(element).getPropertyValue(property);

export function expectStyles(element, expected) {
  const actual = Object.keys(expected).map((property) => [property, styleOf(element, property)]);
  expect(Object.fromEntries(actual)).to.eql(expected);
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

export async function open(menu, path) {
  menu.element.openSubmenu(path);
  await settle();
}

/** Sets page-wide defaults for this test. */
export async function configurePage(defaults) {
  const unset = Object.keys(defaults).map((name) => [name, undefined]);
  afterThisTest(() => configure(Object.fromEntries(unset)));
  configure(defaults);
  await settle();
}

export function scrollsSideways() {
  const { scrollWidth, clientWidth } = document.documentElement;
  return scrollWidth > clientWidth;
}
