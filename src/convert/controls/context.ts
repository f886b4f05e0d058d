import type { MenuItem } from '../../model/items/item.js';
import type { Cures } from '../cures.js';
import type { Control } from '../read/control.js';
import type { Page } from '../read/page.js';
import type { AddNote } from '../read/source-file.js';
import type { Ancestors } from '../site/ancestors.js';
import type { Compatibility } from '../site/compatibility.js';
import type { Config } from '../site/config.js';
import type { Resources } from '../site/resources.js';
import type { CodeUse } from '../site/server-code.js';
import type { Site } from '../site/site.js';
import type { Theme } from '../site/themes.js';
import type { ConvertedBreadcrumbOptions, ConvertedOptions, Target } from '../types.js';

/** What all the controls of a page share. */
export interface PageContext {
  page: Page;
  site: Site;
  config: Config;
  compatibility: Compatibility;
  themes: Theme[];
  resources: Resources;
  ancestors: Ancestors;
  codeUsesOf: (id: string) => CodeUse[];
  /** The options of the data sources that a menu has used, so that each is converted once. */
  sourceOptions: Map<Control, ConvertedOptions>;
  json: boolean;
  target: Target;
  cures: Cures;
}

/** What the conversion of one control works with. */
export interface Context extends PageContext {
  note: AddNote;
  /** Sentences for the comment above the control. */
  assumptions: Set<string>;
}

export interface ItemDraft {
  fields: MenuItem;
  /** Safe HTML that shows in place of the icon and the text. */
  template?: string;
  /** The fields that give a plain item the look of `template`. */
  iconFields?: MenuItem;
  children: ItemDraft[];
}

export type TemplateScope = 'static' | 'dynamic';

/** A menu on its way to becoming markup and JSON. */
export interface MenuDraft {
  id: string;
  options: ConvertedOptions;
  templates: Partial<Record<TemplateScope, string>>;
  items: ItemDraft[];
}

export interface BreadcrumbDraft {
  id: string;
  options: ConvertedBreadcrumbOptions;
}
