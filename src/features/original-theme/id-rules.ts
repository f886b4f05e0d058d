import { styleRulesAround } from '../../dom/stylesheets.js';

/** The root has the menu's id in this attribute, since two elements cannot share an id. */
export const ROOT_ID = 'data-asp-id';

/** A selector that names one of these was written for this element, and not for the control. */
const OWN_MARKUP = /asp-menu|data-part|menu-button/;

/**
 * Has the page's rules for the menu's id select its root, which had that id in Web Forms. Each rule
 * keeps its place and its weight, and selects the element again where there is no such root.
 */
export function pointIdRulesAtRoot(menu: Element): void {
  const id = `#${CSS.escape(menu.id)}`;
  const root = `[${ROOT_ID}=${CSS.escape(menu.id)}]`;
  const either = `:is(${id}:where(:not(:has(${root}))), ${root})`;
  // The root has neither the menu's parent nor its siblings, so rules that go by those stay.
  const pattern = new RegExp(
    String.raw`(?<![>+~] [^ ,]*)${id.replace(/[^\w#-]/g, '\\$&')}(?![\w-]|[^ ,]* [+~])`,
    'g',
  );
  for (const rule of styleRulesAround(menu)) {
    const { selectorText } = rule;
    const isDone = selectorText.includes(`${id}:where(`);
    if (selectorText.includes(id) && !isDone && !OWN_MARKUP.test(selectorText)) {
      rule.selectorText = selectorText.replace(pattern, () => either);
    }
  }
}
