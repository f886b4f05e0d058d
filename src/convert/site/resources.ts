import { getOrCreate, memoize } from '../maps.js';
import type { Position } from '../read/source-file.js';
import { select } from '../read/xml.js';
import { fileNameOf, folderOf } from './paths.js';
import type { Site } from './site.js';

export interface Resource extends Position {
  name: string;
  value: string;
}

interface ResourceSet {
  /** By name in lower case. */
  byName: Map<string, Resource>;
  /** The entries such as `Home.Text`, by the part before the last dot, in lower case. */
  byOwner: Map<string, Resource[]>;
}

/** The .resx texts of one page in one culture. */
export class Resources {
  /** Weakest first: for `fr-CA`, the neutral file, then `.fr`, then `.fr-CA`. */
  readonly #suffixes: string[];
  readonly localPath: string;
  /** True once a text has been looked up in a file that exists. */
  used = false;
  /** True once one of those files was for the culture. */
  translated = false;
  /** True once one of those files has a counterpart for some culture. */
  hasTranslations = false;

  constructor(
    private readonly site: Site,
    pagePath: string,
    culture = '',
  ) {
    const parts = culture.split('-').filter(Boolean);
    this.#suffixes = ['', ...parts.map((_, last) => `.${parts.slice(0, last + 1).join('-')}`)];
    this.localPath = [folderOf(pagePath), 'App_LocalResources', fileNameOf(pagePath)]
      .filter(Boolean)
      .join('/');
  }

  readonly #load = memoize((basePath): ResourceSet => {
    const byName = new Map<string, Resource>();
    for (const suffix of this.#suffixes) {
      const document = this.site.xml(`${basePath}${suffix}.resx`);
      if (!document) continue;
      this.used = true;
      this.translated ||= suffix !== '';
      for (const data of select([document], 'root', 'data')) {
        const { name = '' } = data.attributes;
        const value = select([data], 'value')[0]?.text.replace(/\r\n?/g, '\n') ?? '';
        byName.set(name.toLowerCase(), { file: data.file, offset: data.offset, name, value });
      }
    }
    const prefix = `${fileNameOf(basePath)}.`.toLowerCase();
    this.hasTranslations ||= this.site
      .filesIn(folderOf(basePath))
      .map((path) => fileNameOf(path).toLowerCase())
      .some((name) => name.startsWith(prefix) && /^[a-z-]+\.resx$/.test(name.slice(prefix.length)));
    const byOwner = new Map<string, Resource[]>();
    for (const [key, resource] of byName) {
      const owner = key.slice(0, Math.max(0, key.lastIndexOf('.')));
      getOrCreate(byOwner, owner, () => []).push(resource);
    }
    return { byName, byOwner };
  });

  get hasLocalFile(): boolean {
    return this.#load(this.localPath).byName.size > 0;
  }

  /** The path, less `.resx`, of a class's global resources, or else of the page's own. */
  pathOf(className?: string): string {
    return className ? `App_GlobalResources/${className}` : this.localPath;
  }

  text(key: string, className?: string): string | undefined {
    return this.#load(this.pathOf(className)).byName.get(key.toLowerCase())?.value;
  }

  /** The page's own entries for a `meta:resourcekey`, each named for the property it sets. */
  propertiesOf(resourceKey: string): Resource[] {
    const entries = this.#load(this.localPath).byOwner.get(resourceKey.toLowerCase()) ?? [];
    return entries.map((entry) => ({ ...entry, name: entry.name.slice(resourceKey.length + 1) }));
  }
}
