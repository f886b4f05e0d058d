import { runWhile, type Menu } from '../../behavior/menu.js';
import { listen } from '../../dom/events.js';
import { OnDemand } from '../../dom/on-demand.js';
import { quote } from '../../model/errors.js';

const BUILT_IN = ['default', 'none', 'original'];

const lookup = new OnDemand('checks themes', () => import('./theme.js'));

function areStylesComing(element: Element): boolean {
  const root = element.getRootNode() as ParentNode;
  const links = [...root.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet]:not([disabled])')];
  return element.ownerDocument.readyState !== 'complete' || links.some((link) => !link.sheet);
}

/** Reports a theme that no stylesheet of the page knows, once the page's stylesheets are in. */
export function checkTheme(menu: Menu): void {
  const { element, host, state, report } = menu;
  const checked = new Set(BUILT_IN);
  const isUnchecked = (): boolean => !checked.has(state.outline.options.theme);

  async function check(hasFailed: boolean): Promise<void> {
    if (!isUnchecked() || (!hasFailed && areStylesComing(element))) return;
    const { theme } = state.outline.options;
    checked.add(theme);
    host.requestUpdate();
    await lookup.load();
    // A menu that has left the page meanwhile is checked when it comes back.
    if (!element.isConnected) checked.delete(theme);
    if (!element.isConnected || lookup.module?.isLoaded(theme, element) !== false) return;
    report(
      'invalid-option',
      `No stylesheet of the page has the theme ${quote(theme)}. Load its CSS file, or use one of ${BUILT_IN.join(', ')}.`,
    );
  }

  runWhile(menu, isUnchecked, () => {
    const root = element.getRootNode();
    const frame = requestAnimationFrame(() => void check(false));
    const onError = ({ target }: Event): void =>
      void check((target as Element).localName === 'link');
    return [
      listen(element.ownerDocument, 'readystatechange', () => void check(false)),
      listen(root, 'load', () => void check(false), { capture: true }),
      listen(root, 'error', onError, { capture: true }),
      () => cancelAnimationFrame(frame),
    ];
  });
}

/** Any theme sets one of these, or a page would not tell it from the default. */
const TELLING_VARIABLES = ['bar-background', 'bar-color', 'popout-background', 'hover-background'];

/** Undefined when a sheet is from another origin, and so cannot be read. */
function mentions(sheet: CSSStyleSheet | null, pattern: RegExp): boolean | undefined {
  try {
    const answers = [...(sheet?.cssRules ?? [])].map((rule) =>
      'styleSheet' in rule
        ? mentions(rule.styleSheet as CSSStyleSheet | null, pattern)
        : pattern.test(rule.cssText),
    );
    return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
  } catch {
    return undefined;
  }
}

/** True when some stylesheet of the page is written for the theme. */
export function isLoaded(theme: string, element: Element): boolean {
  const roots = new Set([element.getRootNode() as Document, element.ownerDocument]);
  const sheets = [...roots].flatMap((root) => [...root.styleSheets, ...root.adoptedStyleSheets]);
  const pattern = new RegExp(`theme.?=['"]?${theme.replace(/\W/g, '.')}['" \\]]`, 'i');
  const answers = sheets.map((sheet) => mentions(sheet, pattern));
  const style = getComputedStyle(element);
  const setsVariables = TELLING_VARIABLES.some((name) =>
    style.getPropertyValue(`--asp-menu-${name}`),
  );
  return answers.includes(true) || (answers.includes(undefined) && setsVariables);
}
