/** Tailwind 4's layers, in their order. Its reset is in `base`, and its utilities come last. */
const TAILWIND_LAYERS = ['theme', 'base', 'components', 'utilities'];

type StyleRoot = Document | ShadowRoot;

/** Undefined for a sheet from another origin, which cannot be read. */
function layersIn(sheet: CSSStyleSheet | null): string[] | undefined {
  try {
    return [...(sheet?.cssRules ?? [])].flatMap((rule) => {
      const { nameList, name, styleSheet } = rule as Partial<
        CSSLayerStatementRule & CSSLayerBlockRule & CSSImportRule
      >;
      return nameList ?? name ?? (styleSheet && layersIn(styleSheet)) ?? [];
    });
  } catch {
    return undefined;
  }
}

/** Names the layers in the wrong order, which only a page that has ordered them puts right. */
function ordersLayersAsTailwind(root: StyleRoot, element: Element, sheet: CSSStyleSheet): boolean {
  const rules = TAILWIND_LAYERS.map(
    (name) => `@layer ${name}{${element.localName}{--_top:${name}}}`,
  );
  sheet.replaceSync(rules.toReversed().join(''));
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  const strongest = getComputedStyle(element).getPropertyValue('--_top');
  root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  return strongest === 'utilities';
}

/**
 * The cascade layer that suits the page, or an empty string for none. Outside any layer, our rules
 * would beat Tailwind's utilities whatever their weight.
 */
export function detectLayer(element: Element, newSheet: () => CSSStyleSheet): string {
  const root = element.getRootNode() as StyleRoot;
  const sheets = [...root.styleSheets, ...root.adoptedStyleSheets].map(layersIn);
  const names = sheets.flat();
  if (TAILWIND_LAYERS.every((name) => names.includes(name))) return 'components';
  // The trial restyles the whole page, so it takes a hint first: Tailwind's reset sets this.
  const mayBeUnread = sheets.includes(undefined) && getComputedStyle(element).tabSize === '4';
  return mayBeUnread && ordersLayersAsTailwind(root, element, newSheet()) ? 'components' : '';
}
