import boxesCss from '../../../styles/boxes.css?inline';
import panelsCss from '../../../styles/panels.css?inline';
import structureCss from '../../../styles/structure.css?inline';
import themeCss from '../../../styles/themes/default.css?inline';
import { listen, type Stop } from '../../dom/events.js';
import { windowOf } from '../../dom/tree.js';
import { detectLayer } from './layers.js';

export type StyleRoot = Document | ShadowRoot;

const BASE_CSS = boxesCss + structureCss + panelsCss + themeCss;

const sheetsByDocument = new WeakMap<Document, Map<string, CSSStyleSheet>>();
const basesByRoot = new WeakMap<StyleRoot, BaseSheet>();

/** A document adopts only the sheets that its own window made. */
export function newSheet(document: Document): CSSStyleSheet {
  return new (windowOf(document.documentElement).CSSStyleSheet)();
}

export function setAdopted(
  root: StyleRoot,
  sheet: CSSStyleSheet | undefined,
  isAdopted: boolean,
): void {
  if (!sheet || root.adoptedStyleSheets.includes(sheet) === isAdopted) return;
  const others = root.adoptedStyleSheets.filter((other) => other !== sheet);
  root.adoptedStyleSheets = isAdopted ? [...others, sheet] : others;
}

function sheetFor(document: Document, layer: string, skinCss = ''): CSSStyleSheet {
  const sheets = sheetsByDocument.get(document) ?? new Map<string, CSSStyleSheet>();
  sheetsByDocument.set(document, sheets);
  const key = `${layer} ${skinCss}`;
  let sheet = sheets.get(key);
  if (!sheet) {
    sheets.set(key, (sheet = newSheet(document)));
    const css = BASE_CSS + skinCss;
    sheet.replaceSync(layer ? `@layer ${layer}{${css}}` : css);
  }
  return sheet;
}

// Parsed as the script loads, like a linked stylesheet, and not while the first menu is awaited.
if (typeof document !== 'undefined' && Array.isArray(document.adoptedStyleSheets)) {
  sheetFor(document, '');
}

/** The rules that all the menus of a document or shadow root share, for as long as it has any. */
export class BaseSheet {
  readonly #menus = new Set<Element>();
  readonly #stopListening: Stop;
  #sheet?: CSSStyleSheet;
  #chosenLayer = '';
  #skinCss?: string;
  #detectedLayer?: string;

  private constructor(private readonly root: StyleRoot) {
    this.#stopListening = listen(root, 'load', (event) => this.#onLoad(event), { capture: true });
  }

  static of(root: StyleRoot): BaseSheet {
    const base = basesByRoot.get(root) ?? new BaseSheet(root);
    basesByRoot.set(root, base);
    return base;
  }

  /** `layer` is the page's own choice, if it has made one. */
  add(menu: Element, layer: string, skinCss?: string): void {
    this.#menus.add(menu);
    this.#chosenLayer = layer;
    this.#skinCss ??= skinCss;
    this.#adopt(menu);
  }

  remove(menu: Element): void {
    if (!this.#menus.delete(menu) || this.#menus.size) return;
    setAdopted(this.root, this.#sheet, false);
    this.#stopListening();
    basesByRoot.delete(this.root);
  }

  #adopt(menu: Element): void {
    const page = menu.ownerDocument;
    const layer =
      this.#chosenLayer || (this.#detectedLayer ??= detectLayer(menu, () => newSheet(page)));
    const sheet = sheetFor(page, layer === 'none' ? '' : layer, this.#skinCss);
    if (sheet !== this.#sheet) setAdopted(this.root, this.#sheet, false);
    this.#sheet = sheet;
    setAdopted(this.root, sheet, true);
  }

  /** The page's layers may come with a later stylesheet. */
  #onLoad({ target }: Event): void {
    const [menu] = this.#menus;
    if (!menu || !(target as Partial<LinkStyle>).sheet) return;
    this.#detectedLayer = undefined;
    this.#adopt(menu);
  }
}
