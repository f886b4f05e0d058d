import type { MenuOptions } from '../../../src/model/options/menu-options.js';
import type { OptionName } from '../../../src/model/options/options.js';

/** A function cannot be typed into a link, so the playground offers one of each, with its code. */
export const SAMPLE_FUNCTIONS: { [K in OptionName]?: { value: MenuOptions[K]; code: string } } = {
  staticItemTemplate: {
    value: (item) => item.text?.toUpperCase(),
    code: '(item) => item.text.toUpperCase()',
  },
  dynamicItemTemplate: {
    value: (item) => `★ ${item.text}`,
    code: '(item) => `★ ${item.text}`',
  },
  resources: {
    value: (key) => `[${key}]`,
    code: '(key) => `[${key}]`',
  },
  loadChildren: {
    value: (item) => [{ text: `More ${item.text}` }],
    code: '(item) => [{ text: `More ${item.text}` }]',
  },
};

/** Objects are typed as JSON. These give a start. */
export const SAMPLE_OBJECTS: Partial<MenuOptions> = {
  menuStyles: {
    staticMenuItem: { fontBold: true },
    dynamicHover: { background: 'linear-gradient(#4a25d0, #b81d77)', foreColor: 'White' },
  },
  keyNames: { Alt: 'Option' },
  dataBindings: [{ dataMember: 'SiteMapNode', textField: 'Title', formatString: '» {0}' }],
};

const IMAGES = ['star', 'star-outline', 'rocket-up', 'rocket-down', 'dots'];
const SUGGESTIONS: [pattern: RegExp, values: string[]][] = [
  [/^theme$/, ['default', 'dawn', 'lagoon', 'twill', 'classic', 'original', 'none']],
  [/^src$/, ['Web.sitemap', 'sky.json']],
  [/ImageUrl$/, IMAGES.map((image) => `images/${image}.svg`)],
  [/ItemFormatString$/, ['[{0}]', '» {0}']],
  [/^currentUrl$/, ['~/venus', 'none']],
  [/^userRoles$/, ['staff', 'guest']],
];

export function suggestionsFor(name: OptionName): string[] {
  return SUGGESTIONS.find(([pattern]) => pattern.test(name))?.[1] ?? [];
}
