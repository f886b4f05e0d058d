import { quote } from '../../model/errors.js';
import { getOrCreate } from '../maps.js';
import { listOf } from '../notes.js';
import type { CheckedOptions } from '../options.js';
import type { Control } from '../read/control.js';
import { mayHoldControls, readPage, type Directive, type Page } from '../read/page.js';
import type { AddNote, SourceFile } from '../read/source-file.js';
import { attributeOf } from '../read/tag.js';
import { Config } from './config.js';
import { pageIndexOf } from './page-index.js';
import { oncePerSite, type Site } from './site.js';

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

function readTheme(name: string, overridesPage: boolean, site: Site, encoding?: string): Theme {
  const paths = site.filesIn(`App_Themes/${name}`);
  function readSkins(file: SourceFile): Control[] {
    if (!mayHoldControls(file)) return [];
    const { menus, breadcrumbs } = readPage(file, site.note);
    return [...menus, ...breadcrumbs].map((place) => place.read());
  }
  const skins = paths
    .filter((path) => /\.skin$/i.test(path))
    .flatMap((path) => site.parse(path, readSkins, encoding) ?? []);
  return {
    name,
    exists: paths.length > 0,
    overridesPage,
    skins: new Map(skins.map((skin) => [skinKey(skin), skin])),
    stylesheets: paths.filter((path) => /\.css$/i.test(path)),
  };
}

/** A page's StyleSheetTheme and its Theme. An empty string is none. */
type ThemeNames = [styleSheetTheme: string, theme: string];

function themeNamesOf(path: string, directive: Directive, site: Site): ThemeNames {
  const config = new Config(site, path);
  const nameOf = (setting: string): string =>
    directive.get(setting) ?? config.value('pages', setting) ?? '';
  return [nameOf('stylesheettheme'), nameOf('theme')];
}

/** The pages that have the same themes. */
interface ThemeUse {
  names: ThemeNames;
  paths: string[];
}

function titleOf({ names }: ThemeUse): string {
  return [...new Set(names.filter(Boolean))].map(quote).join(' with ') || 'no theme';
}

/** The themes of the pages that show this file, the most used first. Only a page can name one. */
function findThemeUses({ file, directive }: Page, site: Site): ThemeUse[] {
  const isPage = ({ path }: { path: string }): boolean => /\.aspx$/i.test(path);
  const users = isPage(file) ? [] : pageIndexOf(site).usersOf(file.path).filter(isPage);
  const uses = new Map<string, ThemeUse>();
  for (const page of users.length ? users : [{ path: file.path, directive }]) {
    const names = themeNamesOf(page.path, page.directive, site);
    getOrCreate(uses, names.join().toLowerCase(), () => ({ names, paths: [] })).paths.push(
      page.path,
    );
  }
  const hasTheme = ({ names }: ThemeUse): number => Number(names.some(Boolean));
  return [...uses.values()].sort(
    (a, b) => b.paths.length - a.paths.length || hasTheme(b) - hasTheme(a),
  );
}

function chooseThemes(
  page: Page,
  site: Site,
  chosen: string | undefined,
  note: AddNote,
): ThemeNames {
  const uses = findThemeUses(page, site);
  if (chosen !== undefined) {
    if (!chosen) return ['', ''];
    const isChosen = (name: string): boolean => name.toLowerCase() === chosen.toLowerCase();
    // The pages tell whether it is a Theme or a StyleSheetTheme.
    return uses.find(({ names }) => names.some(isChosen))?.names ?? ['', chosen];
  }
  const [mostUsed] = uses;
  if (mostUsed && uses.length > 1) {
    const each = uses.map((use) => `${titleOf(use)} in ${listOf(use.paths, 2)}`).join('; ');
    note(
      { file: page.file, offset: 0 },
      `The pages that show this file have different themes: ${each}. It was converted with ${titleOf(mostUsed)}. Choose another with --theme.`,
    );
  }
  return mostUsed?.names ?? ['', ''];
}

/** The page's themes, weakest first. */
export function readThemes(
  page: Page,
  site: Site,
  { theme, encoding }: Pick<CheckedOptions, 'theme' | 'encoding'>,
  note: AddNote,
): Theme[] {
  return chooseThemes(page, site, theme, note).flatMap((name, index) =>
    name ? readTheme(name, index === 1, site, encoding) : [],
  );
}

/** The site's themes that no page or Web.config names, which code may set. */
export const unnamedThemesOf = oncePerSite((site) => {
  const named = [{ path: '', directive: new Map<string, string>() }, ...pageIndexOf(site).pages]
    .flatMap(({ path, directive }) => themeNamesOf(path, directive, site))
    .map((name) => name.toLowerCase());
  return site.storage
    .list(site.find('App_Themes') ?? 'App_Themes')
    .filter((name) => !named.includes(name.toLowerCase()))
    .map((name) => readTheme(name, true, site));
});
