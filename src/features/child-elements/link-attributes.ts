import { isSetByMenu } from '../../model/items/link-attributes.js';

/** A dropdown script's hook on a list's link would have that script open our pop-out too. */
const DROPDOWN_HOOK = /^data-(bs-)?toggle$/;

function collect(
  element: Element,
  isWanted: (attribute: Attr) => boolean,
): Record<string, string> | undefined {
  const wanted = [...element.attributes].filter(
    (attribute) => !isSetByMenu(attribute.name) && isWanted(attribute),
  );
  return wanted.length
    ? Object.fromEntries(wanted.map(({ name, value }) => [name, value]))
    : undefined;
}

/** All that a plain list's link has besides what the item's fields hold. */
export function attributesOfLink(link: Element): Record<string, string> | undefined {
  return collect(link, ({ name, value }) => !(DROPDOWN_HOOK.test(name) && value === 'dropdown'));
}

/** Those of an `<asp-menu-item>` that are meant for its link. */
export function attributesOfItem(item: Element): Record<string, string> | undefined {
  return collect(item, ({ name }) => /^(data-.+|download|hreflang|lang)$/.test(name));
}
