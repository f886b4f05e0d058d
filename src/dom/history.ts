import { listen, type Stop } from './events.js';

const POLL_MS = 200;

/** Calls `changed` after any navigation within the document that gives it another URL. */
export function watchUrl(window: Window, changed: (before: string) => void): Stop[] {
  const page = window.document;
  let known = page.URL;
  const check = (): void => {
    const before = known;
    known = page.URL;
    if (before !== known) changed(before);
  };
  const { navigation } = window as { navigation?: EventTarget & { currentEntry: unknown } };
  if (navigation?.currentEntry) return [listen(navigation, 'currententrychange', check)];
  // Without the Navigation API, nothing tells of a pushState, and history is not ours to patch.
  const poll = setInterval(check, POLL_MS);
  return [listen(window, 'popstate', check), () => clearInterval(poll)];
}

/** A URL without its query and its fragment, unless that is the path of a hash router. */
function routeOf(url: string): string {
  return url.replace(/\?[^#]*|#(?!!?\/).*/g, '');
}

/** Calls `left` on Back and Forward, and when a router goes to another path. */
export function watchRoute(window: Window, left: () => void): Stop[] {
  return [
    listen(window, 'popstate', left),
    ...watchUrl(window, (before) => {
      if (routeOf(before) !== routeOf(window.document.URL)) left();
    }),
  ];
}

interface CloseWatcher extends EventTarget {
  destroy(): void;
}

/** Has Android's Back call `close` instead of leaving the page, where the browser can do that. */
export function watchBackButton(
  window: Window & { CloseWatcher?: new () => CloseWatcher },
  close: () => void,
): Stop[] {
  if (!window.CloseWatcher) return [];
  const watcher = new window.CloseWatcher();
  let isKeyDown = false;
  return [
    // An Escape that nobody has used asks the watcher too, as one within a composition may.
    listen(window, 'keydown', ({ key }) => (isKeyDown = key === 'Escape'), { capture: true }),
    listen(window, 'keyup', () => (isKeyDown = false), { capture: true }),
    listen(watcher, 'cancel', (event) => isKeyDown && event.preventDefault()),
    listen(watcher, 'close', close),
    () => watcher.destroy(),
  ];
}
