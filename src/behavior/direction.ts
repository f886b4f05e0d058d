import type { Outline } from '../model/state/outline.js';
import { isRtl } from './dom.js';
import type { Menu } from './menu.js';

/** True for right to left. CSS can select by `dir`, so it needs a mark where `direction` differs. */
export function markDirection({ host, view }: Menu): boolean {
  const rtl = isRtl(view.element);
  view.element.toggleAttribute('data-reversed', rtl !== host.matches(':dir(rtl)'));
  return rtl;
}

/** Looks up the text direction whenever the rows have been rendered anew. */
export function controlDirection(menu: Menu): void {
  const { host, state } = menu;
  let marked: Outline | undefined;
  host.addController({
    hostUpdated() {
      if (marked !== state.outline && host.isConnected) markDirection(menu);
      marked = state.outline;
    },
  });
}
