import { descendants, select, type XmlElement } from '../read/xml.js';
import { folderOf, sitePath } from './paths.js';
import type { Site } from './site.js';

/** The Web.config files that govern one page, from the site's root down to its folder. */
export class Config {
  readonly #documents: XmlElement[];
  readonly #systemWeb: XmlElement[];

  constructor(
    private readonly site: Site,
    pagePath: string,
  ) {
    const segments = pagePath.split('/');
    this.#documents = segments.flatMap(
      (_, depth) => site.xml([...segments.slice(0, depth), 'web.config'].join('/')) ?? [],
    );
    this.#systemWeb = this.#documents.flatMap((document) => {
      const roots = select([document], 'configuration');
      const locations = select(roots, 'location').filter(({ attributes, file }) => {
        const scope = sitePath(folderOf(file.path), attributes.path || '.')?.toLowerCase();
        return scope === '' || `${pagePath.toLowerCase()}/`.startsWith(`${scope}/`);
      });
      return select([...roots, ...locations], 'system.web');
    });
  }

  get exists(): boolean {
    return this.#documents.length > 0;
  }

  /** Each occurrence of a section of `system.web`, weakest first. */
  sections(name: string): XmlElement[] {
    return select(this.#systemWeb, name).flatMap((section) => {
      const { configsource } = section.attributes;
      if (!configsource) return section;
      const external = this.site.xml(sitePath(folderOf(section.file.path), configsource) ?? '');
      if (!external) {
        this.site.note(
          section,
          `${configsource} was not found, so its settings were not used. Put it beside Web.config.`,
        );
      }
      return external?.children ?? [];
    });
  }

  /** The strongest element of a section that sets an attribute. */
  setter(section: string, attribute: string): XmlElement | undefined {
    return this.sections(section).findLast(({ attributes }) => attribute in attributes);
  }

  value(section: string, attribute: string): string | undefined {
    return this.setter(section, attribute)?.attributes[attribute]?.trim();
  }

  /** True for a site that has no target framework, and names .NET 3.5's assemblies or compiler. */
  get predatesVersion4(): boolean {
    if (this.value('compilation', 'targetframework')) return false;
    if (this.value('httpruntime', 'targetframework')) return false;
    return this.#documents
      .flatMap(descendants)
      .flatMap(({ attributes }) => Object.values(attributes))
      .some((value = '') =>
        /^v3\.5$|^System\.(Core|Web\.Extensions), ?Version=[13]\./i.test(value),
      );
  }
}
