import { html, render } from 'lit';
import type { MenuEventMap } from '../../../src/index.js';

const EVENT_TYPES: (keyof MenuEventMap)[] = [
  'menu-item-click',
  'menu-change',
  'menu-open',
  'menu-close',
  'menu-item-data-bound',
  'menu-load',
  'menu-error',
];
const MAX_ENTRIES = 200;

interface Entry {
  source: string;
  type: string;
  detail: string;
}

function summarize(detail: Record<string, unknown> | null): string {
  const { message, valuePath, checked } = detail ?? {};
  if (typeof message === 'string') return message;
  return valuePath === undefined ? '' : JSON.stringify({ valuePath, checked });
}

/** Lists the latest events, newest first. */
export class EventLog {
  #entries: Entry[] = [];

  constructor(private readonly container: HTMLElement) {
    this.clear();
  }

  watch(target: HTMLElement, source: () => string): void {
    for (const type of EVENT_TYPES) {
      target.addEventListener(type, (event) => {
        // An error shows here, so the console need not repeat it.
        if (type === 'menu-error') event.preventDefault();
        const { detail } = event as CustomEvent<Record<string, unknown> | null>;
        this.add({ source: source(), type, detail: summarize(detail) });
      });
    }
  }

  add(entry: Entry): void {
    this.#show([entry, ...this.#entries].slice(0, MAX_ENTRIES));
  }

  clear(): void {
    this.#show([]);
  }

  #show(entries: Entry[]): void {
    this.#entries = entries;
    const rows = entries.map(
      ({ source, type, detail }) =>
        html`<li data-type=${type}>
          <span>${source}</span> <b>${type}</b> <span>${detail}</span>
        </li>`,
    );
    render(
      rows.length
        ? html`<ol>
            ${rows}
          </ol>`
        : html`<p>Use a menu, and its events show here.</p>`,
      this.container,
    );
  }
}
