import type { PropertyValues } from 'lit';
import { MenuElement } from '../../elements/menu-element.js';
import { featuresInOrder } from '../../elements/feature-loader.js';
import { register } from '../../elements/register.js';
import '../../features/drawer/index.js';
import '../../features/long-pop-outs/index.js';
import { MAX_LEVELS } from '../../model/items/item.js';
import type { PageOptions } from '../../model/options/menu-options.js';
import { CORE_CSS, cssOf } from '../../view/styles/base-sheet.js';

/** It has a tag of its own, so that a page can still load the whole of `<asp-menu>`. */
const TAG = 'asp-menu-phone-drawer';
const MENU_TYPE_SELECTOR = /(?<![\w.-])asp-menu(?![\w-])/g;

/** An `<asp-menu>` that is always collapsed into its drawer. */
class AlwaysCollapsedMenu extends MenuElement {
  protected override update(changed: PropertyValues): void {
    const { state } = this.menu;
    if (!state.outline.fit.collapsed) state.arrange(state.outline.withFit({ collapsed: true }));
    super.update(changed);
  }

  protected override fixedOptions(): Partial<PageOptions> {
    return {
      overflow: 'drawer',
      // A parent that is a link then has a toggle beside it, so that one tap does either.
      pattern: 'disclosure',
      renderingMode: 'list',
      theme: 'default',
      maximumDynamicDisplayLevels: MAX_LEVELS,
      itemWrap: true,
      skipLinkText: '',
    };
  }
}

export const DrawerElement = register(TAG, AlwaysCollapsedMenu);

/** The rules of `<asp-menu>`, for this element's tag. */
export const DRAWER_CSS = (CORE_CSS + cssOf(featuresInOrder())).replace(MENU_TYPE_SELECTOR, TAG);
