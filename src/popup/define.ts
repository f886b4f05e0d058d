import { register } from '../elements/register.js';
// Every pop-up is a menu of commands.
import '../features/commands/index.js';
import { AspMenuPopup as Popup } from './asp-menu-popup.js';

export type { Placement, PopupOptions } from './options.js';

export const AspMenuPopup = register('asp-menu-popup', Popup);
export type AspMenuPopup = Popup;

declare global {
  interface HTMLElementTagNameMap {
    'asp-menu-popup': AspMenuPopup;
  }
}
