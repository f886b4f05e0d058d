import type { MenuOpenDetail } from '../../model/events.js';
import type { MenuNode } from '../../model/items/node.js';
import type { Menu } from '../menu.js';

function detailOf({ detail, isBuiltIn }: MenuNode): MenuOpenDetail {
  return isBuiltIn ? { ...detail, isBuiltIn } : detail;
}

/** Raises `menu-open` and `menu-close` for what changed in the open path, whatever the cause. */
export function controlOpenEvents({ host, state, view, emit }: Menu): void {
  let announced: MenuNode[] = [];
  host.addController({
    hostUpdated() {
      const { tree } = state.outline;
      const before = announced;
      const open = view.branches.map(({ owner }) => owner);
      announced = open;
      const closed = before.filter((node) => !open.some((owner) => owner === tree.follow(node)));
      const opened = open.filter((node) => !before.some((owner) => tree.follow(owner) === node));
      for (const node of closed.reverse()) emit('menu-close', detailOf(node));
      for (const node of opened) emit('menu-open', detailOf(node));
    },
  });
}
