import type { FramedSection } from './layout.js';

/** Keeps each section of a list in the same wrapper, so that drawing again moves no row. */
export class SectionWrappers<Wrapper> {
  readonly #byDivider = new WeakMap<object, Wrapper>();

  constructor(private readonly make: () => Wrapper) {}

  /** A section is known by the divider that starts it. Only the first may have none. */
  of({ rows, group }: FramedSection, index: number): Wrapper {
    const key = (index > 0 || group ? rows[0] : undefined) ?? this;
    const wrapper = this.#byDivider.get(key) ?? this.make();
    this.#byDivider.set(key, wrapper);
    return wrapper;
  }
}
