import { quote } from '../../model/errors.js';
import { listOf } from '../notes.js';
import type { Control } from '../read/control.js';
import { SourceFile } from '../read/source-file.js';
import { attributeOf } from '../read/tag.js';
import { skinKey, unnamedThemesOf, type Theme } from '../site/themes.js';
import type { Context } from './context.js';

function noteTheme(
  control: Control,
  { name, exists, stylesheets }: Theme,
  { site, note }: Context,
): void {
  const [first] = stylesheets;
  if (!exists) {
    note(
      control,
      `The theme ${quote(name)} was not found in App_Themes, so its skins were not applied. Check its name, and convert the page inside its site.`,
    );
  } else if (first) {
    // The note stands in the stylesheet, so that a site gets it once.
    const file = new SourceFile(site.storage.nameOf(first), first, '');
    note(
      { file, offset: 0 },
      `The theme ${quote(name)} linked its stylesheets into each page. Link those that style the navigation yourself: ${listOf(stylesheets)}.`,
    );
  }
}

function noteMissingSkin(control: Control, { site, themes, note }: Context): void {
  const skinId = attributeOf(control, 'skinid');
  const unnamed = themes.length ? [] : unnamedThemesOf(site);
  const names = unnamed.filter(({ skins }) => skins.has(skinKey(control))).map(({ name }) => name);
  if (names.length) {
    note(
      control,
      `No page names a theme for this control, but App_Themes has a skin for it in ${listOf(names)}. If code sets the theme, name it with --theme.`,
    );
  } else if (skinId?.value) {
    note(
      skinId,
      `No theme of this page has the skin ${quote(skinId.value)}. Convert the page inside its site, or name the theme with --theme.`,
    );
  }
}

/** A control and the skins that apply to it, weakest first. */
export function withSkins(control: Control, context: Context): Control[] {
  const { page, themes, assumptions } = context;
  const switches = [
    attributeOf(control, 'enabletheming')?.value,
    page.directive.get('enabletheming'),
  ];
  const isThemed = switches.find(Boolean)?.trim().toLowerCase() !== 'false';
  const sources = [control];

  for (const theme of themes) {
    noteTheme(control, theme, context);
    const skin = isThemed && theme.skins.get(skinKey(control));
    if (!skin) continue;
    if (theme.overridesPage) sources.push(skin);
    else sources.unshift(skin);
    assumptions.add(`With the skin in ${skin.file.path}.`);
  }
  if (isThemed && sources.length === 1) noteMissingSkin(control, context);
  return sources;
}
