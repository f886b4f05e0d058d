import { getOrCreate, memoize } from '../maps.js';
import { readOutline, type OutlineElement } from '../read/outline.js';
import type { Position, SourceFile } from '../read/source-file.js';
import { pageIndexOf } from './page-index.js';
import type { Site } from './site.js';

/** Finds the elements around a control in the finished page, across master pages and user controls. */
export class Ancestors {
  readonly #outlines = new Map<SourceFile, Map<number, OutlineElement>>();
  readonly #controlsIn = memoize((path) => [
    ...(this.site.scan(path, readOutline)?.values() ?? []),
  ]);

  constructor(private readonly site: Site) {}

  /** The outermost first. A user control is followed to the first page that holds it. */
  of({ file, offset }: Position): OutlineElement[] {
    const control = getOrCreate(this.#outlines, file, () => readOutline(file)).get(offset);
    // A set ends the walk if two files hold each other.
    const found = new Set(control && [control]);
    for (const element of found) {
      const outer = element.parent ?? this.#placeholderFor(element) ?? this.#tagFor(element.file);
      if (outer) found.add(outer);
    }
    return [...found].slice(1).reverse();
  }

  /** Where a master page puts an `<asp:Content>`. */
  #placeholderFor({ file, attributes }: OutlineElement): OutlineElement | undefined {
    const id = attributes.contentplaceholderid?.toLowerCase();
    const master = id && pageIndexOf(this.site).get(file.path)?.master;
    if (!master) return undefined;
    return this.#controlsIn(master).find(
      (each) => each.name === 'asp:contentplaceholder' && each.attributes.id?.toLowerCase() === id,
    );
  }

  /** Where a page holds a user control. */
  #tagFor({ path }: SourceFile): OutlineElement | undefined {
    if (!/\.ascx$/i.test(path)) return undefined;
    const [host] = pageIndexOf(this.site).directUsersOf(path);
    return (
      host &&
      this.#controlsIn(host.path).find(
        ({ name }) => host.userControls.get(name)?.toLowerCase() === path.toLowerCase(),
      )
    );
  }
}
