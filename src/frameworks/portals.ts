import type { ContentRenderer } from '../features/templates/portal.js';

export interface PortalEntry {
  key: number;
  box: HTMLElement;
  content: unknown;
}

/** The content that a menu has asked a framework to draw, and where. */
export class Portals implements ContentRenderer {
  readonly #entries = new Map<HTMLElement, PortalEntry>();
  readonly #listeners = new Set<() => void>();
  #version = 0;
  #nextKey = 0;

  constructor(readonly accepts: (content: unknown) => boolean) {}

  get entries(): PortalEntry[] {
    return [...this.#entries.values()];
  }

  /** Counts the changes. */
  readonly version = (): number => this.#version;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  draw(box: HTMLElement, content: unknown): void {
    const known = this.#entries.get(box);
    if (known?.content === content) return;
    this.#entries.set(box, { key: known?.key ?? this.#nextKey++, box, content });
    this.#changed();
  }

  erase(box: HTMLElement): void {
    if (this.#entries.delete(box)) this.#changed();
  }

  #changed(): void {
    this.#version++;
    for (const listener of this.#listeners) listener();
  }
}
