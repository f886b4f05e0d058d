import { getOrCreate } from '../maps.js';
import { directivesOf, mainDirectiveOf, type Directive } from '../read/page.js';
import { maskServerBlocks } from '../read/server-blocks.js';
import type { SourceFile } from '../read/source-file.js';
import { select } from '../read/xml.js';
import { Config } from './config.js';
import { folderOf, PAGE_FILE, sitePath } from './paths.js';
import { oncePerSite, type Site } from './site.js';

/** A page, master page or user control, and the files that it is put together with. */
export interface IndexedPage {
  path: string;
  directive: Directive;
  master?: string;
  /** The path of each user control in the page, by its tag name in lower case. */
  userControls: Map<string, string>;
}

/** The files that may hold a page's code-behind. */
export function codeFilesOf(path: string, directive: Directive): string[] {
  const declared = directive.get('codefile') ?? directive.get('codebehind');
  return declared ? [sitePath(folderOf(path), declared) ?? ''] : [`${path}.cs`, `${path}.vb`];
}

function indexPage(file: SourceFile, site: Site): IndexedPage {
  const { path } = file;
  const markup = maskServerBlocks(file);
  const directive = mainDirectiveOf(markup);
  const config = new Config(site, path);
  const tags = new Set(markup.masked.toLowerCase().match(/(?<=<)\w+:\w+/g));
  const pathOf = (url?: string): string | undefined =>
    url ? sitePath(folderOf(path), url) : undefined;

  const registrations = [
    ...select(config.sections('pages'), 'controls', 'add').map(({ attributes }) => attributes),
    ...directivesOf(markup, 'register').map((register) => Object.fromEntries(register)),
  ];
  const userControls = new Map<string, string>();
  for (const { tagprefix, tagname, src } of registrations) {
    const tag = `${tagprefix ?? ''}:${tagname ?? ''}`.toLowerCase();
    const controlPath = pathOf(src);
    if (controlPath && tags.has(tag)) userControls.set(tag, controlPath);
  }
  const isContentPage = /\.aspx$/i.test(path) && tags.has('asp:content');
  const defaultMaster = isContentPage ? config.value('pages', 'masterpagefile') : undefined;
  const master = pathOf(directive.get('masterpagefile') ?? defaultMaster);
  return { path, directive, master, userControls };
}

/** Which pages of a site use which master pages and user controls. Paths ignore case. */
class PageIndex {
  readonly #pages = new Map<string, IndexedPage>();
  readonly #users = new Map<string, IndexedPage[]>();

  constructor(site: Site) {
    for (const path of site.storage.listAll()) {
      const page = PAGE_FILE.test(path) && site.scan(path, (file) => indexPage(file, site));
      if (!page) continue;
      this.#pages.set(path.toLowerCase(), page);
      for (const used of [page.master, ...page.userControls.values()]) {
        if (used) getOrCreate(this.#users, used.toLowerCase(), () => []).push(page);
      }
    }
  }

  get pages(): IndexedPage[] {
    return [...this.#pages.values()];
  }

  get(path: string): IndexedPage | undefined {
    return this.#pages.get(path.toLowerCase());
  }

  /** The files that name this one as their master page, or hold it as a user control. */
  directUsersOf(path: string): IndexedPage[] {
    return this.#users.get(path.toLowerCase()) ?? [];
  }

  /** The same, and whatever uses those in turn. */
  usersOf(path: string): IndexedPage[] {
    const users = new Set(this.directUsersOf(path));
    for (const user of users) for (const next of this.directUsersOf(user.path)) users.add(next);
    return [...users];
  }
}

export const pageIndexOf = oncePerSite((site) => new PageIndex(site));
