import { getOrCreate } from '../maps.js';
import type { TextRange } from '../read/control.js';
import type { Page } from '../read/page.js';
import type { Position, SourceFile } from '../read/source-file.js';
import { codeFilesOf, pageIndexOf, type IndexedPage } from './page-index.js';
import { PAGE_FILE } from './paths.js';
import { oncePerSite, type Site } from './site.js';

/** One place where C# or Visual Basic code uses a control. */
export interface CodeUse extends Position {
  /** `Menu1.Items`, `FindControl("Menu1")`, or a `Fill(Menu1)` or `return Menu1`. */
  kind: 'member' | 'lookup' | 'value';
  /** The member, or the method that does the lookup. */
  name: string;
}

/** By the control's ID in lower case. */
type UsesById = Map<string, CodeUse[]>;

// These patterns are no parser. Each skips the comments, and the first the strings too.
const COMMENT = String.raw`<%--[^]*?(?:--%>|$(?![^]))|/\*[^]*?(?:\*/|$(?![^]))|(?<!:)//.*|^[ \t]*'.*`;
const MEMBER = String.raw`\b(?<owner>\w+)\??\.(?=(?<member>\w+))`;
const VALUE = String.raw`(?:[(,=]|\b(?:return|with)\b)\s*(?:(?:this|me)\.)?(?<value>\w+)(?=[ \t]*(?:[,);]|$))`;
const USE = new RegExp(String.raw`${COMMENT}|"[^"\n]*"|${MEMBER}|${VALUE}`, 'gim');
/** `FindControl("Id")`, `FindControl("ctl00$Id")`, or a helper such as `FindControlRecursive(Page, "Id")`. */
const LOOKUP = new RegExp(
  String.raw`${COMMENT}|\b(?<method>(?:find|get)\w{0,30}control\w{0,30})[^"\n;]{1,80}"(?:\w+[$:])*(?<id>\w+)"`,
  'gim',
);

/** The first use of each member of each name, and the first time that it is passed on. */
function findUses(code: TextRange[]): UsesById {
  const uses: UsesById = new Map();
  const seen = new Set<string>();
  for (const { file, offset, text } of code) {
    for (const { groups, index } of text.matchAll(USE)) {
      const { owner, member = '', value } = groups ?? {};
      const id = (owner ?? value)?.toLowerCase();
      const key = `${id ?? ''}.${member.toLowerCase()}`;
      if (!id || seen.has(key)) continue;
      seen.add(key);
      const kind = owner ? 'member' : 'value';
      getOrCreate(uses, id, () => []).push({ file, offset: offset + index, kind, name: member });
    }
  }
  return uses;
}

/** Every lookup of a control by its ID, in all of the site's code. */
const lookupsOf = oncePerSite((site) => {
  const lookups: UsesById = new Map();
  function addLookups(file: SourceFile): void {
    for (const { groups, index } of file.text.matchAll(LOOKUP)) {
      const { id, method = '' } = groups ?? {};
      const use: CodeUse = { file, offset: index, kind: 'lookup', name: method };
      if (id) getOrCreate(lookups, id.toLowerCase(), () => []).push(use);
    }
  }
  for (const path of site.storage.listAll()) {
    if (/\.(cs|vb)$/i.test(path) || PAGE_FILE.test(path)) site.scan(path, addLookups);
  }
  return lookups;
});

/** The files of the pages that never show with this one, whose code means another control by an ID. */
function unrelatedFiles(path: string, site: Site): Set<string> {
  const index = pageIndexOf(site);
  const related = new Set([index.get(path), ...index.usersOf(path)]);
  for (const page of related) if (page?.master) related.add(index.get(page.master));
  // Code can load a user control into any page.
  const isUnrelated = (page: IndexedPage): boolean =>
    !related.has(page) && ![path, page.path].some((each) => /\.ascx$/i.test(each));
  const files = index.pages
    .filter(isUnrelated)
    .flatMap((page) => [page.path, ...codeFilesOf(page.path, page.directive)]);
  return new Set(files.map((file) => file.toLowerCase()));
}

/** Gives a function that finds what the site's code does with a control of this page. */
export function codeUseFinder(page: Page, site: Site): (id: string) => CodeUse[] {
  const { path } = page.file;
  const codeBehind = codeFilesOf(path, page.directive).flatMap(
    (candidate) => site.scan(candidate, (file) => ({ file, offset: 0, text: file.text })) ?? [],
  );
  const uses = findUses([...page.code, ...codeBehind]);
  let unrelated: Set<string> | undefined;
  return (id) => {
    const lookups = (lookupsOf(site).get(id.toLowerCase()) ?? []).filter(
      ({ file }) => !(unrelated ??= unrelatedFiles(path, site)).has(file.path.toLowerCase()),
    );
    return [...(uses.get(id.toLowerCase()) ?? []), ...lookups];
  };
}
