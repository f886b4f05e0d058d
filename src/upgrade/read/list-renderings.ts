// The three renderings that are made of nested lists.
import { readNestedList, type ListFormat } from './nested-list.js';
import { skipLinkOf, type Reader } from './served-menu.js';
import { isStarted, startUpCallOf } from './start-up.js';

const LIST: ListFormat = {
  rendering: 'list',
  icon: ':scope>img.icon',
  isSelected: (_cell, control) => control.classList.contains('selected'),
  popsOut: () => true,
  levelOf: ({ className }) => Number(/(?:^|\s)level(\d+)(?:\s|$)/.exec(className)?.[1] ?? 0),
};

/** `RenderingMode="List"`, before or after its start-up script. */
export const list: Reader = {
  // A site's script may have removed the class, so the start-up script's role counts too.
  markerSelector: 'div[id]>ul:first-of-type:is(.level1,[role][tabindex])',

  /** Unrelated sites use `ul.level1` too, so something else must show that a Menu wrote it. */
  rootOf(bar) {
    const root = bar.parentElement;
    if (!root) return undefined;
    const hasLevels = !!bar.querySelector(':scope.level1>li>a.level1');
    const isMenu = (hasLevels && (isStarted(root) || skipLinkOf(root))) || startUpCallOf(root);
    return isMenu ? root : undefined;
  },

  read: (root, bar) => readNestedList(root, bar, LIST),
};

const SHAREPOINT: ListFormat = {
  rendering: 'sharepoint',
  nonLink: '.menu-item',
  label: '.menu-item-text',
  icon: 'img',
  isSelected: (cell) => cell.classList.contains('selected'),
  popsOut: (branch) => branch.classList.contains('dynamic'),
};

/** The orientation that a class names, as in `menu-horizontal` or `AspNet-Menu-Vertical`. */
function orientationIn(
  box: Element | null,
  pattern: RegExp,
): 'horizontal' | 'vertical' | undefined {
  const word = pattern.exec(box?.className ?? '')?.[1];
  if (!word) return undefined;
  return /^h/i.test(word) ? 'horizontal' : 'vertical';
}

const SHAREPOINT_ORIENTATION =
  /(?:^|\s)(?:menu-|ms-core-listMenu-)?(horizontal|vertical)(?:Box)?(?!\S)/;

/** The lists of SharePoint 2010, which has a `div.menu` around them, and of 2013 and later. */
export const sharePoint: Reader = {
  markerSelector: 'div>ul.root.static',

  rootOf(bar) {
    const box = bar.parentElement;
    if (!bar.querySelector(':scope>li>.menu-item')) return undefined;
    return box?.id || !box?.matches('div[id]>.menu') ? box : box.parentElement;
  },

  read(root, bar) {
    return readNestedList(
      root,
      bar,
      SHAREPOINT,
      orientationIn(bar.parentElement, SHAREPOINT_ORIENTATION),
    );
  },
};

const CSS_FRIENDLY: ListFormat = {
  rendering: 'css-friendly',
  nonLink: '[class*=-NonLink]',
  icon: ':scope>img:first-child',
  // The ancestors and descendants of the selected item are "ChildSelected" and "ParentSelected".
  isSelected: (cell, control) => /Menu-Selected/.test(`${cell.className} ${control.className}`),
  popsOut: () => true,
};

/** The CSS Friendly adapter. Sites built their own copies of it, which vary the class names. */
export const cssFriendly: Reader = {
  markerSelector: [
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
    return readNestedList(
      root,
      bar,
      CSS_FRIENDLY,
      orientationIn(bar.parentElement, /(Horizontal|Vertical)/),
    );
  },
};
