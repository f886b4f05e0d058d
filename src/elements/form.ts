import type { MenuNode } from '../model/items/node.js';
import type { Menu } from '../behavior/menu.js';

export interface FormControl {
  readonly internals: ElementInternals;
  update: () => void;
  /** Selects what was selected when the user left the page. */
  restore(saved: string): void;
  postBack: (node: MenuNode) => void;
}

/** Each step is a value, and which of the siblings with that value it is. */
type SavedPath = [value: string, occurrence: number][];

interface WebFormsPage {
  __doPostBack?: (target: string, argument: string) => void;
}

/** Web Forms joins the values with a backslash, whatever the path separator is. */
function postBackArgument(node: MenuNode): string {
  return node.values
    .map((value) => value.replace(/[|\\]/g, (sign) => (sign === '|' ? '||' : '*|*')))
    .join('\\');
}

/** Makes the selection a form value, and posts it back. */
export function controlForm({ element, host, state, report }: Menu): FormControl {
  const internals = element.attachInternals();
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

  function postBack(node: MenuNode): void {
    const { postBackTarget, autoPostBack } = state.outline.options;
    const page = element.ownerDocument.defaultView as WebFormsPage | null;
    if (postBackTarget) {
      if (page?.__doPostBack) page.__doPostBack(postBackTarget, postBackArgument(node));
      else
        report(
          'post-back',
          'postBackTarget needs the page to have __doPostBack. Register it, or use autoPostBack.',
        );
    } else if (autoPostBack) {
      if (internals.form) internals.form.requestSubmit();
      else report('post-back', 'autoPostBack found no form. Put the menu inside one.');
    }
  }

  host.addController({ hostUpdated: update });
  return { internals, update, restore, postBack };
}
