import { readNestedList, type Dialect } from './nested-list.js';
import type { Reader } from './served-menu.js';
import { isStarted } from './start-up.js';

const DIALECT: Dialect = {
  rendering: 'css-friendly',
  nonLink: '[class*=-NonLink]',
  icon: ':scope>img:first-child',
  // The ancestors and descendants of the selected item are "ChildSelected" and "ParentSelected".
  isSelected: (cell, control) => /Menu-Selected/.test(`${cell.className} ${control.className}`),
  popsOut: () => true,
};

/** The CSS Friendly adapter. Sites built their own copies of it, which vary the class names. */
export const cssFriendly: Reader = {
  sign: [
    'ul.AspNet-Menu',
    'div[class*=AspNet-Menu-]>ul',
    'div>ul:has(>[class*=Menu-Leaf],>[class*=Menu-WithChildren])',
  ].join(),

  /** The control's id is on the adapter's element or on a wrapper, which the List script may have started. */
  rootOf(bar) {
    const box = bar.parentElement;
    if (!box || bar.matches('[class*=Menu-WithChildren] ul,.AspNet-Menu ul')) return undefined;
    const wrapper = box.parentElement;
    const started = [box, wrapper, wrapper?.parentElement].find((div) => div && isStarted(div));
    return started ?? (!box.id && box.matches('div[id]>:only-child') ? wrapper : box);
  },

  read(root, bar) {
    const [, across, down] =
      /(Horizontal)|(Vertical)/.exec(bar.parentElement?.className ?? '') ?? [];
    const declared = down ? 'vertical' : undefined;
    return readNestedList(root, bar, DIALECT, across ? 'horizontal' : declared);
  },
};
