import { CORE_FIELD_NAMES } from './item.js';

/** What other menus call the fields. */
const SYNONYMS: Record<string, RegExp | undefined> = {
  text: /^(label|title|name|caption)$/,
  navigateUrl: /^(href|url|link|to|path)$/,
  children: /^(items|childitems|submenu)$/,
  imageUrl: /^(icon|image)$/,
  cssClass: /^classname$/,
  disabled: /^enabled$/,
  hidden: /^visible$/,
};

/** The field that an unknown name was probably meant for, unless the item has that field too. */
export function fieldMeantBy(unknownName: string, item: object): string | undefined {
  const plain = unknownName.toLowerCase().replace(/[-_]/g, '');
  const meant = CORE_FIELD_NAMES.find(
    (name) => name.toLowerCase() === plain || SYNONYMS[name]?.test(plain),
  );
  return meant && !(meant in item) ? meant : undefined;
}
