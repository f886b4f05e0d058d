import type { Edits } from '../edits.js';

const MARK = 'data-asp-hovered';
const LAYOUT =
  /^(display|visibility|opacity|position|top|right|bottom|left|z-index|clip|clip-path|transform|margin-.*|overflow-.|(min-|max-)?(width|height))$/;

function* rulesIn(holder: CSSStyleSheet | CSSGroupingRule | null): Generator<CSSStyleRule> {
  let rules: Iterable<CSSRule> = [];
  try {
    rules = holder?.cssRules ?? [];
  } catch {
    // A stylesheet from another origin cannot be read.
  }
  for (const rule of rules) {
    const { media, styleSheet } = rule as Partial<CSSImportRule>;
    if (media && !matchMedia(media.mediaText).matches) continue;
    if ('selectorText' in rule) yield rule as CSSStyleRule;
    else yield* rulesIn(styleSheet ?? (rule as CSSGroupingRule));
  }
}

/** The page's rules for `:hover` on an ancestor. Reading all stylesheets is slow, so callers keep them. */
export function hoverRulesOf(page: Document): CSSStyleRule[] {
  return [...page.styleSheets]
    .filter((sheet) => !sheet.disabled && matchMedia(sheet.media.mediaText).matches)
    .flatMap((sheet) => [...rulesIn(sheet)])
    .filter(({ selectorText }) => /:hover[^,]*\s/.test(selectorText));
}

/** Lays a branch out as the site's `:hover` rules would, for a key or a finger, which do not hover. */
export function simulateHover(branch: HTMLElement, rules: CSSStyleRule[], edits: Edits): void {
  if (!rules.length) return;
  const ancestors: Element[] = [];
  for (let cell = branch.closest('li'); cell; cell = cell.parentElement?.closest('li') ?? null) {
    ancestors.push(cell);
  }
  for (const cell of ancestors) cell.setAttribute(MARK, '');
  const matching = rules.filter(
    ({ selectorText }) =>
      branch.matches(selectorText.replaceAll(':hover', `[${MARK}]`)) &&
      !branch.matches(selectorText),
  );
  for (const cell of ancestors) cell.removeAttribute(MARK);

  const inline = [...branch.style];
  for (const { style } of matching) {
    for (const property of [...style].filter((name) => LAYOUT.test(name))) {
      const isImportant = !!style.getPropertyPriority(property);
      // What the List script put inline beats a plain rule.
      if (!isImportant && inline.includes(property)) continue;
      const declaration = { [property]: style.getPropertyValue(property) };
      edits.style(branch, declaration, isImportant ? 'important' : undefined);
    }
  }
}
