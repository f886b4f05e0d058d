import { attachInternals, type FormInternals } from '../dom/simulated-dom.js';
import type { MenuNode } from '../model/items/node.js';
import type { Menu } from '../behavior/menu.js';

export interface FormControl {
  readonly internals: FormInternals;
  update: () => void;
  /** Selects what was selected when the user left the page. */
  restore(saved: string): void;
}

/** Each step is a value, and which of the siblings with that value it is. */
type SavedPath = [value: string, occurrence: number][];

/** Makes the selection a form value. */
export function controlForm({ element, host, state }: Menu): FormControl {
  const internals = attachInternals(element);
  let written: unknown[] = [];

  function update(): void {
    const { node, chosen } = state.selection;
    if (written.length && written[0] === node && written[1] === chosen) return;
    written = [node, chosen];
    const saved: SavedPath =
      chosen?.lineage.map((step) => [step.value, step.sameValueSiblings.indexOf(step)]) ?? [];
    internals.setFormValue(node?.detail.valuePath ?? '', JSON.stringify(saved));
  }

  function restore(saved: string): void {
    const path = JSON.parse(saved) as SavedPath;
    if (!path.length) return;
    state.selection.want(({ root }) =>
      path.reduce<MenuNode | undefined>(
        (node, [value, occurrence]) =>
          node?.children.filter((child) => child.value === value)[occurrence],
        root,
      ),
    );
    host.requestUpdate();
  }

  host.addController({ hostUpdated: update });
  return { internals, update, restore };
}
