import type { BreadcrumbOptions } from '../model/breadcrumb/options.js';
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

/** Something that could not be carried over. The message says what it is and what to do. */
export interface Note extends Place {
  message: string;
  /** True if nothing needs doing, as for a setting that Web Forms itself ignored. */
  informational?: true;
}

/** The attributes of any HTML element that a control carries over. */
export interface HtmlAttributes {
  hidden?: boolean;
  title?: string;
  dir?: string;
  lang?: string;
  style?: string;
}

/** Properties of `<asp-menu>`. */
export type ConvertedOptions = Partial<MenuOptions> & HtmlAttributes;

/** Properties of `<asp-breadcrumb>`. `className` is the control's CssClass. */
export type ConvertedBreadcrumbOptions = Partial<BreadcrumbOptions> &
  HtmlAttributes & { className?: string };

export interface ConvertedControl<Options> {
  /** The control's ID, or an empty string. */
  id: string;
  file: string;
  line: number;
  /** Ready for `Object.assign(element, options)`. */
  options: Options;
  /** The whole control as markup for the target, under a comment that says what was assumed. */
  html: string;
  /** What could not be carried over. */
  notes: Note[];
}

export interface ConvertedMenu extends ConvertedControl<ConvertedOptions> {
  /** Every item that the markup declares, ready for `menu.items`. */
  items: MenuItem[];
}

export type ConvertedBreadcrumb = ConvertedControl<ConvertedBreadcrumbOptions>;

export interface Conversion {
  /** In the order of the file. Empty when there are errors. */
  menus: ConvertedMenu[];
  /** The SiteMapPath controls, if the file has any. */
  breadcrumbs?: ConvertedBreadcrumb[];
  /** The notes of all the controls, and those about the file as a whole. */
  notes: Note[];
  /** Why the file was refused. */
  errors: Note[];
}

/** A file's text, or its bytes in any encoding. */
export type FileContent = string | Uint8Array;

export interface ConvertOptions {
  /** The page's name. With `site`, its path from the site's root, such as `Admin/Site.Master`. */
  file?: string;
  /** The site's other files (Web.config, pages, skins, .resx, code) by their path from its root. */
  site?: Readonly<Record<string, FileContent>>;
  /** The syntax of each `html`, and whose cures the notes name. The default is `html`. */
  to?: Target;
  /** The ASP.NET version to render like, such as `3.5`. Overrides Web.config. */
  compat?: string | number;
  /** The folder of App_Themes whose skins to use, whatever the pages say. Empty means none. */
  theme?: string;
  /** The culture whose resources to use, such as `fr-CA`. */
  culture?: string;
  /** The encoding of bytes that have no byte order mark, such as `windows-1251`. */
  encoding?: string;
  /** Also notes the templates, which `html` holds and `options` and `items` cannot. */
  json?: boolean;
}
