import { readRules, sheetsOf, styleRootOf, type StyleRoot } from '../../dom/stylesheets.js';

/** Tailwind 4's layers, in their order. Its reset is in `base`, and its utilities come last. */
const TAILWIND_LAYERS = ['theme', 'base', 'components', 'utilities'];

function layersOf(rule: CSSRule): unknown[] {
  if ('nameList' in rule) return [rule.nameList].flat();
  return 'name' in rule ? [rule.name] : [];
}

/** Tries a sheet with the layers in reverse. Only a page that has declared their order overrules that. */
function ordersLayersAsTailwind(root: StyleRoot, element: Element, sheet: CSSStyleSheet): boolean {
  const rules = TAILWIND_LAYERS.map(
    (name) => `@layer ${name}{${element.localName}{--_strongest-layer:${name}}}`,
  );
  sheet.replaceSync(rules.toReversed().join(''));
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  const strongest = getComputedStyle(element).getPropertyValue('--_strongest-layer');
  root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  return strongest === 'utilities';
}

/**
 * The cascade layer that suits the page, or an empty string for none. Outside any layer, our rules
 * would beat Tailwind's utilities whatever their weight.
 */
export function detectLayer(element: Element, newSheet: () => CSSStyleSheet): string {
  const root = styleRootOf(element);
  const { rules, hasUnreadable } = readRules(sheetsOf(root));
  const names = rules.flatMap(layersOf);
  if (TAILWIND_LAYERS.every((name) => names.includes(name))) return 'components';
  // The trial restyles the whole page, so it runs only where the tab size is that of Tailwind's reset.
  const mayBeUnread = hasUnreadable && getComputedStyle(element).tabSize === '4';
  return mayBeUnread && ordersLayersAsTailwind(root, element, newSheet()) ? 'components' : '';
}
