/** Any theme sets one of these, or a page would not tell it from the default. */
const TELLING_VARIABLES = ['bar-background', 'bar-color', 'popout-background', 'hover-background'];

/** Undefined when a sheet is from another origin, and so cannot be read. */
function mentions(sheet: CSSStyleSheet | null, pattern: RegExp): boolean | undefined {
  try {
    const answers = [...(sheet?.cssRules ?? [])].map((rule) =>
      'styleSheet' in rule
        ? mentions(rule.styleSheet as CSSStyleSheet | null, pattern)
        : pattern.test(rule.cssText),
    );
    return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
  } catch {
    return undefined;
  }
}

/** True when some stylesheet of the page is written for the theme. */
export function isLoaded(theme: string, element: Element): boolean {
  const roots = new Set([element.getRootNode() as Document, element.ownerDocument]);
  const sheets = [...roots].flatMap((root) => [...root.styleSheets, ...root.adoptedStyleSheets]);
  const pattern = new RegExp(`theme.?=['"]?${theme.replace(/\W/g, '.')}['" \\]]`, 'i');
  const answers = sheets.map((sheet) => mentions(sheet, pattern));
  const style = getComputedStyle(element);
  const setsVariables = TELLING_VARIABLES.some((name) =>
    style.getPropertyValue(`--asp-menu-${name}`),
  );
  return answers.includes(true) || (answers.includes(undefined) && setsVariables);
}
