import { readNestedList, type Dialect } from './nested-list.js';
import type { Reader } from './served-menu.js';
import { skipLinkOf } from './skip-link.js';
import { isStarted, startUpCallOf } from './start-up.js';

const DIALECT: Dialect = {
  rendering: 'list',
  icon: ':scope>img.icon',
  isSelected: (_cell, control) => control.classList.contains('selected'),
  popsOut: () => true,
  levelOf: ({ className }) => Number(/(?:^|\s)level(\d+)(?:\s|$)/.exec(className)?.[1] ?? 0),
};

/** `RenderingMode="List"`, before or after its start-up script. */
export const list: Reader = {
  // A site's script may have taken the class away. The start-up script's role then tells.
  sign: 'div[id]>ul:first-of-type:is(.level1,[role][tabindex])',

  /** Unrelated sites use `ul.level1` too, so something else must show that a Menu wrote it. */
  rootOf(bar) {
    const root = bar.parentElement;
    if (!root) return undefined;
    const hasLevels = !!bar.querySelector(':scope.level1>li>a.level1');
    const isMenu = (hasLevels && (isStarted(root) || skipLinkOf(root))) || startUpCallOf(root);
    return isMenu ? root : undefined;
  },

  read: (root, bar) => readNestedList(root, bar, DIALECT),
};
