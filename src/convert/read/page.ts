import { matchFrom, readControl, type Control, type TextRange } from './control.js';
import { maskServerBlocks, type Markup } from './server-blocks.js';
import { InputError, type AddNote, type Position, type SourceFile } from './source-file.js';
import { idOf } from './tag.js';

/** Where a control stands. It is read again when its turn comes, so that one at a time is in memory. */
export interface ControlPlace extends Position {
  end: number;
  read(): Control;
}

/** The attributes of a `<%@ %>` directive, by their names in lower case. */
export type Directive = Map<string, string>;

/** What the converter needs of a page, user control, master page or skin file. */
export interface Page {
  file: SourceFile;
  /** The Page, Master or Control directive. */
  directive: Directive;
  menus: ControlPlace[];
  breadcrumbs: ControlPlace[];
  treeViews: Position[];
  /** By their IDs in lower case. */
  dataSources: Map<string, Control>;
  /** The code blocks and server scripts outside the menus. */
  code: TextRange[];
}

/** In one file. No real page comes near it. */
const MAX_CONTROLS = 50_000;

const NAVIGATION_TAG = String.raw`<(?:asp:(?:menu|sitemappath|treeview)|\w+:aspmenu)(?![\w:.-])`;
const NEXT_TOKEN = new RegExp(
  String.raw`(${NAVIGATION_TAG})|(<asp:(?:sitemap|xml)datasource(?![\w:.-]))|<!--|<script\b[^<>]*>`,
  'gi',
);

/** False for the many files of a site that need no parsing. */
export function mayHoldControls(file: SourceFile): boolean {
  return new RegExp(NAVIGATION_TAG, 'i').test(file.text);
}

/** The directives of some kinds, such as `register`. */
export function directivesOf({ blocks }: Markup, ...kinds: string[]): Directive[] {
  const start = new RegExp(String.raw`^<%\s*@\s*(${kinds.join('|')})\b`, 'i');
  return blocks
    .filter(({ text }) => start.test(text))
    .map(({ text }) => {
      const pairs = text.slice(0, -2).matchAll(/\b(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))/g);
      return new Map(
        Array.from(pairs, ([, name = '', ...values]) => [
          name.toLowerCase(),
          values.join('').trim(),
        ]),
      );
    });
}

export function mainDirectiveOf(markup: Markup): Directive {
  return directivesOf(markup, 'page', 'master', 'control')[0] ?? new Map<string, string>();
}

/** Gives the end of the next match, and never searches the same text twice. */
function endFinder(pattern: RegExp, text: string): (from: number) => number {
  let found: RegExpExecArray | null | undefined;
  return (from) => {
    if (found === undefined || (found && found.index < from))
      found = matchFrom(pattern, text, from);
    return found ? found.index + found[0].length : 0;
  };
}

/** Like Web Forms, this parses the server controls only: the HTML around them may be anything. */
export function readPage(file: SourceFile, note: AddNote): Page {
  const markup = maskServerBlocks(file);
  const { live, masked, blocks } = markup;
  const page: Page = {
    file,
    directive: mainDirectiveOf(markup),
    menus: [],
    breadcrumbs: [],
    treeViews: [],
    dataSources: new Map(),
    code: [],
  };
  const endOfComment = endFinder(/-->/g, masked);
  const endOfScript = endFinder(/<\/script\s*>/gi, masked);
  let commentEnd = 0;
  let position = 0;
  let hasBrokenBreadcrumb = false;

  /** Gives the offset after the control. */
  function addControl(places: ControlPlace[], offset: number): number {
    const { end } = readControl(markup, offset);
    places.push({ file, offset, end, read: () => readControl(markup, offset) });
    if (places.length <= MAX_CONTROLS) return end;
    const message = `The file is over the limit of ${MAX_CONTROLS} menus. Split it.`;
    throw new InputError({ file, offset }, message);
  }

  /** A broken breadcrumb does not cost the page its menus. */
  function addBreadcrumb(offset: number): number {
    // Each further one that is never closed would be read to the end of the file.
    if (hasBrokenBreadcrumb) return offset + 1;
    try {
      return addControl(page.breadcrumbs, offset);
    } catch (error) {
      if (!(error instanceof InputError) || page.breadcrumbs.length > MAX_CONTROLS) throw error;
      note({ file, offset }, `This SiteMapPath and any after it were skipped. ${error.message}`);
      hasBrokenBreadcrumb = true;
      return offset + 1;
    }
  }

  for (let found; (found = matchFrom(NEXT_TOKEN, masked, position));) {
    const [token, navigationTag, dataSourceTag] = found;
    const offset = found.index;
    position = offset + token.length;
    if (navigationTag && offset < commentEnd) {
      const message = `This control is inside an HTML comment, so it was skipped. Remove the comment to convert it.`;
      note({ file, offset }, message);
    } else if (navigationTag) {
      if (/treeview/i.test(token)) page.treeViews.push({ file, offset });
      else if (/menu/i.test(token)) position = addControl(page.menus, offset);
      else position = addBreadcrumb(offset);
    } else if (dataSourceTag) {
      const source = readControl(markup, offset);
      page.dataSources.set(idOf(source).toLowerCase(), source);
      position = source.end;
    } else if (token === '<!--') {
      // From inside the opener, as `<!-->` is a whole comment.
      commentEnd = endOfComment(offset + 2);
    } else if (offset >= commentEnd && !token.endsWith('/>')) {
      position = Math.max(position, endOfScript(position));
      if (/\brunat\s*=/i.test(token)) {
        page.code.push({ file, offset, text: live.slice(offset, position) });
      }
    }
  }

  let menuIndex = 0;
  for (const block of blocks) {
    while ((page.menus[menuIndex]?.end ?? Infinity) <= block.offset) menuIndex++;
    const inMenu = (page.menus[menuIndex]?.offset ?? Infinity) < block.offset;
    if (!inMenu && !/^<%\s*[@$]/.test(block.text)) page.code.push({ file, ...block });
  }
  return page;
}
