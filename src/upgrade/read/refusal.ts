import { MenuError, quote } from '../../model/errors.js';

/** Says why a menu stays as the server sent it. */
export function refusal(root: Element, reason: string): MenuError {
  const name = root.id ? `The menu ${quote(root.id)}` : 'A menu';
  return new MenuError('upgrade', `${name} was left as it is, because ${reason}.`);
}

export const OPT_OUT_CURE = 'Mark it data-asp-upgrade="false" to stop this message';
