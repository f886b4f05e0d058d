// This has to run before Lit's code.
import { removeStandIn } from './no-dom.js';
import { ReactiveElement, type PropertyDeclarations } from '@lit/reactive-element';
import { emitter, errorReporter } from '../dom/events.js';
import { quote, type Report } from '../model/errors.js';
import type { MenuOptions, PageOptions } from '../model/options/menu-options.js';
import { kebabCase, keysOf } from '../model/values/names.js';
import {
  assignOptions,
  DEFAULT_OPTIONS,
  OPTIONS,
  type AnyDefinitions,
  type OptionName,
} from '../model/options/options.js';
import { isRecord } from '../model/values/parsers.js';

removeStandIn();

/** What `configure` has set. */
export const pageOptions: Partial<PageOptions> = {};

const connectedElements = new Set<ConfiguredElement>();

/** Declares each option to Lit, with an attribute where text can express it. */
export function optionProperties(definitions: AnyDefinitions): PropertyDeclarations {
  return Object.fromEntries(
    Object.entries(definitions).map(([name, [parser]]) => [
      name,
      {
        noAccessor: true,
        attribute: !parser.propertyOnly && kebabCase(name),
        // Only `disabled` follows HTML, where even "false" is true.
        type: name === 'disabled' ? Boolean : String,
      },
    ]),
  );
}

/** An element with no shadow root, which hears of `configure`. */
export abstract class ConfiguredElement extends ReactiveElement {
  static {
    // An update moves focus and raises events, and either may rightly ask for another.
    this.disableWarning?.('change-in-update');
  }

  /** Sets page-wide defaults. Use the `configure` function. */
  static configure(defaults: unknown): void {
    const report: Report =
      typeof document === 'undefined'
        ? (_, message) => console.error(message)
        : errorReporter(emitter(document));
    if (isRecord(defaults)) assignOptions(pageOptions, defaults, report);
    else report('invalid-option', `configure cannot take ${quote(defaults)}. Use an object.`);
    for (const element of connectedElements) element.optionsChanged();
  }

  readonly #heardAttributes = new Set<string>();
  protected abstract readonly report: Report;
  protected abstract optionsChanged(): void;

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    this.#heardAttributes.add(name);
    super.attributeChangedCallback(name, old, value);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Chromium's XML parser tells an element of none of its attributes.
    const { observedAttributes } = this.constructor as typeof ReactiveElement;
    for (const { name, value } of this.attributes) {
      const isUnheard = !this.#heardAttributes.has(name) && observedAttributes.includes(name);
      if (isUnheard) this.attributeChangedCallback(name, null, value);
    }
    connectedElements.add(this);
    this.optionsChanged();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    connectedElements.delete(this);
    this.requestUpdate();
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- The accessors are made from OPTIONS, so the type has to be told of them. */
export interface OptionsElement extends MenuOptions {}

/** Gives a menu a property for each option. */
export abstract class OptionsElement extends ConfiguredElement {
  static override properties = optionProperties(OPTIONS);

  static {
    for (const name of keysOf(OPTIONS)) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: OptionsElement): unknown {
          return this.ownOptions[name] ?? pageOptions[name] ?? DEFAULT_OPTIONS[name];
        },
        set(this: OptionsElement, value: unknown): void {
          this.#setOption(name, value);
        },
      });
    }
  }

  /** The options that were set on this menu, which win over the page's. */
  protected readonly ownOptions: Partial<PageOptions> = {};

  #setOption(name: OptionName, value: unknown): void {
    const { ownOptions } = this;
    const before = ownOptions[name];
    assignOptions(ownOptions, { [name]: value }, this.report);
    const after = ownOptions[name];
    // The same object may hold new values.
    if (after === before && typeof after !== 'object') return;
    // Forms read these two from the attributes.
    if (name === 'disabled') this.toggleAttribute(name, !!after);
    else if (name === 'name' && after !== (this.getAttribute(name) ?? undefined)) {
      if (after) this.setAttribute(name, String(ownOptions.name));
      else this.removeAttribute(name);
    }
    this.optionsChanged();
  }
}
