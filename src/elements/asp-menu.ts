import { MenuElement } from './menu-element.js';

/** The ASP.NET Web Forms Menu control. */
export class AspMenu extends MenuElement {}
