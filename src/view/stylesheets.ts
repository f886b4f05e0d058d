import boxesCss from '../../styles/boxes.css?inline';
import structureCss from '../../styles/structure.css?inline';
import themeCss from '../../styles/themes/default.css?inline';
import originalCss from '../../styles/themes/original.css?inline';
import type { Attributes } from '../model/rows/aria.js';

type StyleRoot = Document | ShadowRoot;

const baseSheets = new WeakMap<Document, CSSStyleSheet>();
const menusIn = new WeakMap<StyleRoot, Set<Stylesheets>>();
let ruleCount = 0;

/** A document adopts only the sheets that its own window made. */
function newSheet(document: Document): CSSStyleSheet {
  return new (document.defaultView ?? window).CSSStyleSheet();
}

function baseSheetOf(document: Document): CSSStyleSheet {
  let sheet = baseSheets.get(document);
  if (!sheet) {
    baseSheets.set(document, (sheet = newSheet(document)));
    sheet.replaceSync(boxesCss + structureCss + themeCss + originalCss);
  }
  return sheet;
}

// Parsed as the script loads, like a linked stylesheet, and not while the first menu is awaited.
if (typeof document !== 'undefined' && Array.isArray(document.adoptedStyleSheets)) {
  baseSheetOf(document);
}

function setAdopted(root: StyleRoot, sheet: CSSStyleSheet | undefined, isAdopted: boolean): void {
  if (!sheet || root.adoptedStyleSheets.includes(sheet) === isAdopted) return;
  const others = root.adoptedStyleSheets.filter((other) => other !== sheet);
  root.adoptedStyleSheets = isAdopted ? [...others, sheet] : others;
}

/** A menu's CSS in the document or shadow root that holds it: the base, and List mode's own rules. */
export class Stylesheets {
  #root?: StyleRoot;
  #base?: CSSStyleSheet;
  #generated?: CSSStyleSheet;
  #styles?: string;
  readonly #rules = new Map<string, number>();

  constructor(private readonly host: HTMLElement) {}

  adopt(): void {
    const { host } = this;
    if (!host.isConnected || !host.ownerDocument.defaultView) return;
    const root = (this.#root = host.getRootNode() as StyleRoot);
    menusIn.set(root, (menusIn.get(root) ?? new Set()).add(this));
    setAdopted(root, (this.#base = baseSheetOf(host.ownerDocument)), true);
    setAdopted(root, this.#generated, true);
  }

  release(): void {
    const root = this.#root;
    this.#clear();
    this.#root = undefined;
    const menus = root && menusIn.get(root);
    if (menus?.delete(this) && !menus.size) setAdopted(root as StyleRoot, this.#base, false);
  }

  /** Drops the generated rules if they were made for other styles than these. */
  startOver(styles: string): void {
    if (styles !== this.#styles) this.#clear();
    this.#styles = styles;
    this.adopt();
  }

  #clear(): void {
    if (this.#root) setAdopted(this.#root, this.#generated, false);
    this.#generated = undefined;
    this.#rules.clear();
  }

  /** The attribute that selects a generated rule with these declarations. */
  ruleFor(css: string): Attributes {
    let rule = this.#rules.get(css);
    if (!rule && this.#root) {
      this.#rules.set(css, (rule = ++ruleCount));
      this.#generated ??= newSheet(this.host.ownerDocument);
      // The weight of three ids beats the page's rules, as Table mode's inline styles do.
      this.#generated.insertRule(`[data-asp-style="${rule}"]:not(#_#_#_){${css}}`);
      this.adopt();
    }
    return { 'data-asp-style': rule };
  }
}
