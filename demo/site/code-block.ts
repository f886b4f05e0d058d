import highlighter from 'highlight.js/lib/core';
import css from 'highlight.js/lib/languages/css';
import javascript from 'highlight.js/lib/languages/javascript';
import plaintext from 'highlight.js/lib/languages/plaintext';
import xml from 'highlight.js/lib/languages/xml';
import { html, render } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';

for (const [name, grammar] of Object.entries({ css, javascript, plaintext, xml })) {
  highlighter.registerLanguage(name, grammar);
}

const CONFIRMATION_MS = 2000;
/** Coloring more than this would stall typing on the migration page. */
const MAX_COLORED_LENGTH = 100_000;

/** `<demo-code label language>`: colored code with a copy button. Its text is the first code. */
export class CodeBlock extends HTMLElement {
  #code = '';
  #buttonText = 'Copy';

  get code(): string {
    return this.#code;
  }

  set code(code: string) {
    this.#code = code;
    this.#render();
  }

  connectedCallback(): void {
    if (this.querySelector('button')) return;
    const code = this.textContent.trim();
    this.replaceChildren();
    this.code = code;
  }

  async #copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.#code);
      this.#showOnButton('Copied');
    } catch {
      // Plain HTTP has no clipboard access, so the visitor copies the selection.
      getSelection()?.selectAllChildren(this.querySelector('pre') ?? this);
      this.#showOnButton('Selected');
    }
    setTimeout(() => this.#showOnButton('Copy'), CONFIRMATION_MS);
  }

  #showOnButton(text: string): void {
    this.#buttonText = text;
    this.#render();
  }

  #render(): void {
    const label = this.getAttribute('label') ?? 'Code';
    const language = this.getAttribute('language') ?? 'xml';
    const code =
      this.#code.length > MAX_COLORED_LENGTH
        ? this.#code
        : unsafeHTML(highlighter.highlight(this.#code, { language }).value);
    render(
      html`<div class="code-title">
          ${label}
          <button type="button" aria-live="polite" @click=${() => this.#copy()}>
            ${this.#buttonText}<span class="visually-hidden">: ${label}</span>
          </button>
        </div>
        <pre dir="ltr" tabindex="0" role="group" aria-label=${label}>${code}</pre>`,
      this,
    );
  }
}

customElements.define('demo-code', CodeBlock);
