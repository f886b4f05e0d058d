import { executeServerCommand } from '@web/test-runner-commands';
import { hover, settle } from '../../support/browser.js';

export const element = (markup) => () => document.createRange().createContextualFragment(markup);

/** Keeps a mouse button down on `target` while `action` runs. */
export async function holdMouse(target, action, button = 'left') {
  await hover(target);
  await executeServerCommand('drive', ['mouseDown', button]);
  try {
    await settle();
    await action();
  } finally {
    await executeServerCommand('drive', ['mouseUp', button]);
    await settle();
  }
}

/** A key as a keyboard layout reports it, which no driver can press. Returns whether the menu took it. */
export async function reportKey(target, init) {
  const options = { bubbles: true, cancelable: true, composed: true, ...init };
  const isTaken = !target.dispatchEvent(new KeyboardEvent('keydown', options));
  await settle();
  return isTaken;
}

export const clicksOf = (menu) => menu.detailsOf('menu-item-click').map(({ item }) => item.text);
