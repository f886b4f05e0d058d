import type { MenuOptions } from '../options/menu-options.js';
import type { Fit } from '../state/outline.js';
import { Accordion } from '../../features/accordion/accordion.js';
import { HorizontalBar, VerticalBar } from './bar.js';
import { Drawer } from '../../features/drawer/index.js';
import type { Presentation } from './presentation.js';

const accordion = new Accordion();
const drawer = new Drawer();
const bars = { horizontal: new HorizontalBar(), vertical: new VerticalBar() };

export function choosePresentation(options: MenuOptions, fit: Fit): Presentation {
  if (fit.collapsed && options.overflow === 'drawer') return drawer;
  const expandsInPlace = fit.collapsed || options.submenuLayout === 'inline';
  return expandsInPlace ? accordion : bars[options.orientation];
}

/** True when the room that the menu has decides what it shows. */
export function dependsOnRoom(options: MenuOptions): boolean {
  return options.overflow !== 'wrap' && choosePresentation(options, {}) === bars.horizontal;
}
