import { listen, type Stop } from './events.js';

const POLL_MS = 200;

type NavigateEvent = Event & { navigationType?: string; userInitiated?: boolean };

/** The Navigation API, where the browser has it and it works in this document. */
function navigationOf(window: Window): EventTarget | undefined {
  const { navigation } = window as { navigation?: EventTarget & { currentEntry: unknown } };
  return navigation?.currentEntry ? navigation : undefined;
}

/** Calls `changed` after any navigation within the document that gives it another URL. */
export function watchUrl(window: Window, changed: (before: string) => void): Stop[] {
  const page = window.document;
  let known = page.URL;
  const check = (): void => {
    const before = known;
    known = page.URL;
    if (before !== known) changed(before);
  };
  const navigation = navigationOf(window);
  if (navigation) return [listen(navigation, 'currententrychange', check)];
  // Without the Navigation API, nothing tells of a pushState, and history is not ours to patch.
  const poll = setInterval(check, POLL_MS);
  return [listen(window, 'popstate', check), () => clearInterval(poll)];
}

/** A URL without its query and its fragment, unless that is the path of a hash router. */
function routeOf(url: string): string {
  return url.replace(/\?[^#]*|#(?!!?\/).*/g, '');
}

/** Calls `left` on Back and Forward, on a link to a fragment, and when a router goes to another path. */
export function watchRoute(window: Window, left: () => void): Stop[] {
  const navigation = navigationOf(window);
  let isByScript = false;
  const noteCause = ({ navigationType, userInitiated }: NavigateEvent): void => {
    isByScript = navigationType !== 'traverse' && !userInitiated;
  };
  return [
    ...(navigation ? [listen(navigation, 'navigate', noteCause)] : []),
    // A script that only notes a filter in the URL may raise one too, by itself or through `location.hash`.
    listen(window, 'popstate', ({ isTrusted }) => isTrusted && !isByScript && left()),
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
