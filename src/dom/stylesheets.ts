export type StyleRoot = Document | ShadowRoot;

export interface PageRules {
  /** The top-level rules, with those of an imported sheet after its `@import`. */
  rules: CSSRule[];
  /** True when a sheet is from another origin, and so cannot be read. */
  hasUnreadable: boolean;
}

/** The document or shadow root whose stylesheets reach an element that is in a page. */
export function styleRootOf(element: Element): StyleRoot {
  return element.getRootNode() as StyleRoot;
}

export function sheetsOf(root: StyleRoot): CSSStyleSheet[] {
  return [...root.styleSheets, ...root.adoptedStyleSheets];
}

function isImport(rule: CSSRule): rule is CSSImportRule {
  return 'styleSheet' in rule;
}

/** Reads the sheets and those that they import, but for any that `applies` refuses. */
export function readRules(
  sheets: Iterable<CSSStyleSheet>,
  applies: (media: MediaList) => boolean = () => true,
): PageRules {
  const found: PageRules = { rules: [], hasUnreadable: false };
  const read = (sheet: CSSStyleSheet): void => {
    try {
      for (const rule of sheet.cssRules) {
        found.rules.push(rule);
        if (isImport(rule) && rule.styleSheet && applies(rule.media)) read(rule.styleSheet);
      }
    } catch {
      found.hasUnreadable = true;
    }
  };
  for (const sheet of sheets) if (applies(sheet.media)) read(sheet);
  return found;
}

function isStyleRule(rule: CSSRule): rule is CSSStyleRule {
  return 'selectorText' in rule;
}

function isGroup(rule: CSSRule): rule is CSSGroupingRule {
  return 'insertRule' in rule;
}

/** Includes those within `@media`, `@layer` and other style rules. */
function* styleRulesIn(rules: Iterable<CSSRule>): Generator<CSSStyleRule> {
  for (const rule of rules) {
    if (isStyleRule(rule)) yield rule;
    if (isGroup(rule) && rule.cssRules.length) yield* styleRulesIn(rule.cssRules);
  }
}

/** Every readable style rule of the document or shadow root that holds an element. */
export function styleRulesAround(element: Element): Iterable<CSSStyleRule> {
  return styleRulesIn(readRules(sheetsOf(styleRootOf(element))).rules);
}
