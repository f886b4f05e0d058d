import { quote } from '../../model/errors.js';
import { listOf } from '../notes.js';
import type { Control } from '../read/control.js';
import { attributeOf } from '../read/tag.js';
import { skinKey } from '../site/themes.js';
import type { Context } from './context.js';

/** A menu between the skins that apply to it, weakest first. */
export function withSkins(menu: Control, { page, themes, note, assumptions }: Context): Control[] {
  const switches = [attributeOf(menu, 'enabletheming')?.value, page.directive.get('enabletheming')];
  const isThemed = switches.find(Boolean)?.trim().toLowerCase() !== 'false';
  const layers = [menu];

  for (const { name, exists, overridesPage, skins, stylesheets } of themes) {
    if (!exists) {
      note(
        menu,
        `The theme ${quote(name)} was not found in App_Themes, so its skins were not applied. Convert the page inside its site.`,
      );
    } else if (stylesheets.length) {
      note(
        menu,
        `The theme ${quote(name)} linked its stylesheets into the page. Link those that style the menu yourself: ${listOf(stylesheets)}.`,
      );
    }
    const skin = isThemed && skins.get(skinKey(menu));
    if (!skin) continue;
    if (overridesPage) layers.push(skin);
    else layers.unshift(skin);
    assumptions.add(`With the skin in ${skin.file.path}.`);
  }

  const skinId = attributeOf(menu, 'skinid');
  if (isThemed && skinId?.value && layers.length === 1) {
    note(
      skinId,
      `No theme of this page has the skin ${quote(skinId.value)}. Name the theme in Web.config's <pages>, and convert the page inside its site.`,
    );
  }
  return layers;
}
