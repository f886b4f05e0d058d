import type { ServedMenu } from '../read/served-menu.js';
import type { OriginalScript } from './original-script.js';

/** The `SP.UI.AspMenu` component. Its listeners call the first two methods, which call the last two. */
interface Component {
  showSubMenu?: unknown;
  hideSubMenu?: unknown;
  showSubMenuCore?(cell: Element, xOffset: number, yOffset: number): void;
  hideSubMenuCore?(cell: Element, next: null): void;
}

const NO_OPS = { showSubMenu: () => undefined, hideSubMenu: () => undefined };

/** SharePoint's list. Its stylesheet shows a branch by a class, and its script may then move it. */
export function sharePointScript({ root }: ServedMenu): OriginalScript {
  const componentOf = (): Component | undefined => (root as { control?: Component }).control;

  return {
    highlightsParents: true,
    hasStyledBranches: true,

    disable(edits) {
      const disableComponent = (): void => {
        const component = componentOf();
        if (!component || component.showSubMenu === NO_OPS.showSubMenu) return;
        Object.assign(component, NO_OPS);
        edits.onUndo(() => {
          delete component.showSubMenu;
          delete component.hideSubMenu;
        });
      };
      // The component can be created at any time, so look for it before each event that it handles.
      for (const type of ['mouseover', 'focus', 'click']) {
        root.addEventListener(type, disableComponent, true);
        edits.onUndo(() => root.removeEventListener(type, disableComponent, true));
      }
      for (const cell of root.querySelectorAll('li.hover,li.hover-off')) {
        componentOf()?.hideSubMenuCore?.(cell, null);
      }
      disableComponent();
    },

    highlight() {
      // Its stylesheets use :hover.
    },

    show({ cell, popsOut }, _branch, edits) {
      if (popsOut) edits.addClasses(cell, 'hover');
    },

    place({ cell, popsOut }, _branch, edits) {
      const component = componentOf();
      if (!popsOut || !component?.showSubMenuCore) return;
      component.showSubMenuCore(cell, 0, 0);
      edits.onUndo(() => component.hideSubMenuCore?.(cell, null));
    },
  };
}
