import type { MenuItem } from '../model/items/item.js';
import type { MenuOptions } from '../model/options/menu-options.js';

/** A place in a file. Lines and columns count from 1. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

/** The syntax to write: HTML, a Razor view with Tag Helpers, or a Blazor component. */
export type Target = 'html' | 'razor' | 'blazor';

/** Something that needs a person. The message says what it is and what to do. */
export interface Note extends Place {
  message: string;
}

/** Properties of the element: its options, and the few of HTML's own that a menu carries over. */
export type ConvertedOptions = Partial<MenuOptions> & {
  hidden?: boolean;
  title?: string;
  dir?: string;
  lang?: string;
  style?: string;
};

export interface ConvertedMenu {
  /** The control's ID, or an empty string. */
  id: string;
  file: string;
  line: number;
  /** Ready for `Object.assign(menu, options)`. */
  options: ConvertedOptions;
  /** Every item that the markup declares, ready for `menu.items`. */
  items: MenuItem[];
  /** The whole menu as markup for the target, under a comment that says what was assumed. */
  html: string;
  /** What could not be carried over. */
  notes: Note[];
}

export interface Conversion {
  /** In the order of the file. Empty when there are errors. */
  menus: ConvertedMenu[];
  /** The notes of all the menus, and those about the file as a whole. */
  notes: Note[];
  /** Why the file was refused. */
  errors: Note[];
}

/** A file's text, or its bytes in any encoding. */
export type FileContent = string | Uint8Array;

export interface ConvertOptions {
  /** The page's name. With `site`, its path from the site's root, such as `Admin/Site.Master`. */
  file?: string;
  /** The site's other files (Web.config, .skin, .resx, code-behind) by their path from its root. */
  site?: Readonly<Record<string, FileContent>>;
  /** The syntax of each `html`, and whose cures the notes name. The default is `html`. */
  to?: Target;
  /** The ASP.NET version to render like, such as `3.5`. Overrides Web.config. */
  compat?: string | number;
  /** The culture whose resources to use, such as `fr-CA`. */
  culture?: string;
  /** The encoding of bytes that have no byte order mark, such as `windows-1251`. */
  encoding?: string;
  /** Also notes the templates, which `html` holds and `options` and `items` cannot. */
  json?: boolean;
}
