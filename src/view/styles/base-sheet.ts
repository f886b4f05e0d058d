import boxesCss from '../../../styles/boxes.css?inline';
import structureCss from '../../../styles/structure.css?inline';
import themeCss from '../../../styles/themes/default.css?inline';
import { listen, type Stop } from '../../dom/events.js';
import { hasLayout } from '../../dom/simulated-dom.js';
import type { StyleRoot } from '../../dom/stylesheets.js';
import { windowOf } from '../../dom/tree.js';
import type { Feature } from '../../features/feature.js';
import { detectLayer } from './layers.js';

export const CORE_CSS = boxesCss + structureCss + themeCss;

const sheetsByDocument = new WeakMap<Document, Map<string, CSSStyleSheet>>();
const basesByRoot = new WeakMap<StyleRoot, Map<string, BaseSheet>>();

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

export function cssOf(features: readonly Feature[]): string {
  return features.map(({ css }) => css ?? '').join('');
}

function sheetFor(document: Document, layer: string, css: string): CSSStyleSheet {
  const sheets = sheetsByDocument.get(document) ?? new Map<string, CSSStyleSheet>();
  sheetsByDocument.set(document, sheets);
  const key = `${layer} ${css}`;
  let sheet = sheets.get(key);
  if (!sheet) {
    sheets.set(key, (sheet = newSheet(document)));
    sheet.replaceSync(layer ? `@layer ${layer}{${css}}` : css);
  }
  return sheet;
}

/** Parses the rules as the script loads, like a linked stylesheet, and not while the first menu is awaited. */
export function parseInAdvance(featureCss: string): void {
  if (typeof document === 'undefined' || !hasLayout) return;
  sheetFor(document, '', CORE_CSS + featureCss);
}

/** The rules that all the menus of a document or shadow root share, for as long as it has any. */
export class BaseSheet {
  readonly #menus = new Set<Element>();
  readonly #stopListening: Stop;
  #sheet?: CSSStyleSheet;
  #chosenLayer = '';
  #featureCss = '';
  #detectedLayer?: string;

  private constructor(
    private readonly root: StyleRoot,
    private readonly css: string,
  ) {
    this.#stopListening = listen(root, 'load', (event) => this.#onLoad(event), { capture: true });
  }

  /** An element that is no menu brings its own `css`. */
  static of(root: StyleRoot, css = CORE_CSS): BaseSheet {
    const bases = basesByRoot.get(root) ?? new Map<string, BaseSheet>();
    const base = bases.get(css) ?? new BaseSheet(root, css);
    basesByRoot.set(root, bases.set(css, base));
    return base;
  }

  /** `layer` is the page's own choice, if it has made one. */
  add(menu: Element, layer: string, featureCss: string): void {
    this.#menus.add(menu);
    this.#chosenLayer = layer;
    this.#featureCss = featureCss;
    this.#adopt(menu);
  }

  remove(menu: Element): void {
    if (!this.#menus.delete(menu) || this.#menus.size) return;
    setAdopted(this.root, this.#sheet, false);
    this.#stopListening();
    basesByRoot.get(this.root)?.delete(this.css);
  }

  #adopt(menu: Element): void {
    const page = menu.ownerDocument;
    const layer =
      this.#chosenLayer || (this.#detectedLayer ??= detectLayer(menu, () => newSheet(page)));
    const sheet = sheetFor(page, layer === 'none' ? '' : layer, this.css + this.#featureCss);
    if (sheet !== this.#sheet) setAdopted(this.root, this.#sheet, false);
    this.#sheet = sheet;
    setAdopted(this.root, sheet, true);
  }

  /** The page's layers may come with a later stylesheet. */
  #onLoad({ target }: Event): void {
    const [menu] = this.#menus;
    if (!menu || !(target && 'sheet' in target && target.sheet)) return;
    this.#detectedLayer = undefined;
    this.#adopt(menu);
  }
}
