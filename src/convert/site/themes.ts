import type { Control } from '../read/control.js';
import { readPage, mayHoldControls, type Page } from '../read/page.js';
import { attributeOf } from '../read/tag.js';
import type { Config } from './config.js';
import type { Site } from './site.js';

/** A folder of App_Themes. */
export interface Theme {
  name: string;
  exists: boolean;
  /** A `Theme` overrides what the page sets. A `StyleSheetTheme` gives way to it. */
  overridesPage: boolean;
  /** By `skinKey`. */
  skins: Map<string, Control>;
  /** The paths of the stylesheets that Web Forms linked into each page. */
  stylesheets: string[];
}

/** A skin applies to controls of its own type with its own SkinID, which may be none. */
export function skinKey(control: Control): string {
  return `${control.key} ${attributeOf(control, 'skinid')?.value.trim().toLowerCase() ?? ''}`;
}

/** The page's themes, weakest first. */
export function readThemes(page: Page, site: Site, config: Config, encoding?: string): Theme[] {
  return ['stylesheettheme', 'theme'].flatMap((setting) => {
    const name = page.directive.get(setting) ?? config.value('pages', setting);
    if (!name) return [];
    const paths = site.filesIn(`App_Themes/${name}`);
    const skins = paths
      .filter((path) => /\.skin$/i.test(path))
      .flatMap(
        (path) =>
          site.parse(
            path,
            (file) =>
              mayHoldControls(file)
                ? readPage(file, site.note).menus.map((menu) => menu.read())
                : [],
            encoding,
          ) ?? [],
      );
    return {
      name,
      exists: paths.length > 0,
      overridesPage: setting === 'theme',
      skins: new Map(skins.map((skin) => [skinKey(skin), skin])),
      stylesheets: paths.filter((path) => /\.css$/i.test(path)),
    };
  });
}
