import type { Report } from '../model/errors.js';
import type { Emit } from '../model/events.js';

export function emitter(target: EventTarget): Emit {
  return (type, detail) =>
    target.dispatchEvent(
      new CustomEvent(type, {
        detail,
        bubbles: true,
        composed: true,
        cancelable: /^menu-(item|error)/.test(type),
      }),
    );
}

export function errorReporter(emit: Emit): Report {
  return (code, message) => {
    if (emit('menu-error', { code, message })) console.error(`asp-menu: ${message}`);
  };
}
