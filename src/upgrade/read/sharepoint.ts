import { readNestedList, type Dialect } from './nested-list.js';
import type { Reader } from './served-menu.js';

const DIALECT: Dialect = {
  rendering: 'sharepoint',
  nonLink: '.menu-item',
  label: '.menu-item-text',
  icon: 'img',
  isSelected: (cell) => cell.classList.contains('selected'),
  popsOut: (branch) => branch.classList.contains('dynamic'),
};

const ACROSS = '.menu-horizontal,.horizontal,.ms-core-listMenu-horizontalBox';
const DOWN = '.menu-vertical,.vertical,.ms-core-listMenu-verticalBox';

/** The lists of SharePoint 2010, which has a `div.menu` around them, and of 2013 and later. */
export const sharePoint: Reader = {
  sign: 'div>ul.root.static',

  rootOf(bar) {
    const box = bar.parentElement;
    if (!bar.querySelector(':scope>li>.menu-item')) return undefined;
    return box?.id || !box?.matches('div[id]>.menu') ? box : box.parentElement;
  },

  read(root, bar) {
    const box = bar.parentElement ?? root;
    const declared = box.matches(DOWN) ? 'vertical' : undefined;
    return readNestedList(root, bar, DIALECT, box.matches(ACROSS) ? 'horizontal' : declared);
  },
};
