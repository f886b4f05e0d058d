import { addSimulatedStyles } from '../../dom/simulated-dom.js';
import { styleRootOf, type StyleRoot } from '../../dom/stylesheets.js';
import type { Feature } from '../../features/feature.js';
import type { Attributes } from '../../model/rows/aria.js';
import { BaseSheet, cssOf, newSheet, setAdopted } from './base-sheet.js';

let ruleCount = 0;

/** A menu's CSS in the document or shadow root that holds it: the base, and its generated rules. */
export class Stylesheets {
  #root?: StyleRoot;
  #generated?: CSSStyleSheet;
  #styles?: string;
  readonly #rules = new Map<string, number>();

  constructor(private readonly host: HTMLElement) {}

  /** `layer` is the cascade layer that the page has chosen for the base, if any. */
  adopt(layer: string, features: readonly Feature[]): void {
    const { host } = this;
    if (!host.isConnected || !host.ownerDocument.defaultView) return;
    if (addSimulatedStyles(host.ownerDocument)) return;
    this.#root = styleRootOf(host);
    BaseSheet.of(this.#root).add(host, layer, cssOf(features));
    setAdopted(this.#root, this.#generated, true);
  }

  release(): void {
    this.#clear();
    if (this.#root) BaseSheet.of(this.#root).remove(this.host);
    this.#root = undefined;
  }

  /** Drops the generated rules if they were made for other styles than these. */
  startOver(styles: string): void {
    if (styles !== this.#styles) this.#clear();
    this.#styles = styles;
  }

  /** The attribute that selects a generated rule with these declarations. */
  ruleFor(css: string): Attributes {
    let rule = this.#rules.get(css);
    if (!rule && this.#root) {
      this.#rules.set(css, (rule = ++ruleCount));
      this.#generated ??= newSheet(this.host.ownerDocument);
      // The weight of three ids beats the page's rules, as Table mode's inline styles do.
      this.#generated.insertRule(`[data-asp-style="${rule}"]:not(#_#_#_){${css}}`);
      setAdopted(this.#root, this.#generated, true);
    }
    return { 'data-asp-style': rule };
  }

  #clear(): void {
    if (this.#root) setAdopted(this.#root, this.#generated, false);
    this.#generated = undefined;
    this.#rules.clear();
  }
}
