import type { Report } from '../model/errors.js';
import type { Emit } from '../model/events.js';

export type Stop = () => void;

type Events = DocumentEventMap &
  Record<'popstate' | 'pagehide' | 'navigate' | 'currententrychange' | 'loadingdone', Event>;

/** Listens on one target or on each of several, until the result is called. */
export function listen<K extends keyof Events>(
  target: EventTarget | readonly EventTarget[],
  type: K,
  listener: (event: Events[K]) => void,
  options?: AddEventListenerOptions,
): Stop {
  const targets = [target].flat();
  for (const each of targets) each.addEventListener(type, listener as EventListener, options);
  return () => {
    for (const each of targets) each.removeEventListener(type, listener as EventListener, options);
  };
}

export function emitter(target: EventTarget): Emit {
  return (type, detail) =>
    target.dispatchEvent(
      new CustomEvent(type, {
        detail,
        bubbles: true,
        composed: true,
        cancelable: /^menu-(item|error|before)/.test(type),
      }),
    );
}

export function errorReporter(emit: Emit): Report {
  return (code, message) => {
    if (emit('menu-error', { code, message })) console.error(`asp-menu: ${message}`);
  };
}
