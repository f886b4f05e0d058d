import { runWhile, type Menu } from '../../behavior/menu.js';
import { listen } from '../../dom/events.js';
import { hasLayout } from '../../dom/simulated-dom.js';
import { readRules, sheetsOf, styleRootOf } from '../../dom/stylesheets.js';
import { quote } from '../../model/errors.js';
import { BUILT_IN_THEMES } from '../../model/options/options.js';

function areStylesComing(element: Element): boolean {
  const root = element.getRootNode() as ParentNode;
  const links = [...root.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet]:not([disabled])')];
  return element.ownerDocument.readyState !== 'complete' || links.some((link) => !link.sheet);
}

/** Reports a theme that no stylesheet of the page knows, once the page's stylesheets are in. */
export function checkTheme(
  menu: Pick<Menu, 'element' | 'host' | 'report'>,
  themeInUse: () => string,
): void {
  if (!hasLayout) return;
  const { element, host, report } = menu;
  const checked = new Set(BUILT_IN_THEMES);
  const isUnchecked = (): boolean => !checked.has(themeInUse());

  function check(hasFailed: boolean): void {
    if (!isUnchecked() || (!hasFailed && areStylesComing(element))) return;
    const theme = themeInUse();
    checked.add(theme);
    host.requestUpdate();
    if (isLoaded(theme, element)) return;
    report(
      'invalid-option',
      `No stylesheet of the page has the theme ${quote(theme)}. Load its CSS file, or use one of ${BUILT_IN_THEMES.join(', ')}.`,
    );
  }

  runWhile(menu, isUnchecked, () => {
    const root = element.getRootNode();
    const frame = requestAnimationFrame(() => check(false));
    const onError = ({ target }: Event): void => check((target as Element).localName === 'link');
    return [
      listen(element.ownerDocument, 'readystatechange', () => check(false)),
      listen(root, 'load', () => check(false), { capture: true }),
      listen(root, 'error', onError, { capture: true }),
      () => cancelAnimationFrame(frame),
    ];
  });
}

/** Any theme sets one of these, or a page would not tell it from the default. */
const TELLING_VARIABLES = ['bar-background', 'bar-color', 'popout-background', 'hover-background'];

/** True when some stylesheet of the page is written for the theme. */
function isLoaded(theme: string, element: Element): boolean {
  const roots = new Set([styleRootOf(element), element.ownerDocument]);
  const { rules, hasUnreadable } = readRules([...roots].flatMap(sheetsOf));
  const pattern = new RegExp(`theme.?=['"]?${theme.replace(/\W/g, '.')}['" \\]]`, 'i');
  const style = getComputedStyle(element);
  const setsVariables = TELLING_VARIABLES.some((name) =>
    style.getPropertyValue(`--asp-menu-${name}`),
  );
  return rules.some(({ cssText }) => pattern.test(cssText)) || (hasUnreadable && setsVariables);
}
