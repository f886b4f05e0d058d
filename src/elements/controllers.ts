import type { ActivationHooks } from '../behavior/navigation/activation.js';
import { controlForm, type FormControl } from './form.js';
import { addInteraction, type Interaction } from '../behavior/interaction.js';
import { controlLazyChildren, type LazyChildren } from '../features/lazy-children/index.js';
import type { Menu } from '../behavior/menu.js';
import { controlOverflow } from '../features/overflow/index.js';
import { controlPageLocation } from '../behavior/navigation/page-location.js';
import { controlShortcuts } from '../features/shortcuts/index.js';
import { submitterOf } from '../features/child-elements/plain-list.js';
import type { MenuView } from '../view/menu-view.js';
import { checkTheme } from '../features/checks/theme.js';

export interface Controllers extends Interaction {
  form: FormControl;
  lazy: LazyChildren;
}

/** What differs between the kinds of menu element. */
interface Manners extends Pick<ActivationHooks, 'returnFocus' | 'beforeTab'> {
  claimsShortcut: (event: KeyboardEvent) => boolean;
}

/** The interaction that every view has, and what only the element adds to it. */
export function addControllers(menu: Menu<MenuView>, manners: Manners): Controllers {
  const form = controlForm(menu);
  const lazy = controlLazyChildren(menu);
  const interaction = addInteraction(menu, {
    ...manners,
    onSelected: form.update,
    postBack(node) {
      const submitter = submitterOf(node.item);
      if (submitter) submitter.click();
      else form.postBack(node);
    },
    retry: lazy.retry,
  });
  controlOverflow(menu);
  controlPageLocation(menu);
  checkTheme(menu);
  controlShortcuts(menu, interaction.activate, manners.claimsShortcut);
  return { ...interaction, form, lazy };
}
