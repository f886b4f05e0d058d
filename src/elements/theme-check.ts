import { runWhile } from '../behavior/lifetime.js';
import type { Menu } from '../behavior/menu.js';
import { listen } from '../dom/events.js';
import { OnDemand } from '../dom/on-demand.js';
import { quote } from '../model/errors.js';

const BUILT_IN = ['default', 'none', 'original'];

const lookup = new OnDemand('checks themes', () => import('./theme-lookup.js'));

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
