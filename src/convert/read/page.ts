import { MAX_MENUS } from '../limits.js';
import { matchFrom, readControl, type Control, type TextRange } from './control.js';
import { maskServerBlocks, type Markup } from './server-blocks.js';
import { InputError, type AddNote, type SourceFile, type Position } from './source-file.js';
import { attributeOf } from './tag.js';

/** Where a menu stands. It is read again when its turn comes, so that one at a time is in memory. */
export interface MenuPlace extends Position {
  end: number;
  read(): Control;
}

/** What the converter needs of a page, user control, master page or skin file. */
export interface Page {
  file: SourceFile;
  /** The attributes of the Page, Master or Control directive, by their names in lower case. */
  directive: Map<string, string>;
  menus: MenuPlace[];
  /** By their IDs in lower case. */
  dataSources: Map<string, Control>;
  /** The code blocks and server scripts outside the menus. */
  code: TextRange[];
}

const MENU_TAG = String.raw`<(?:asp:menu|\w+:aspmenu)(?![\w:.-])`;
const LANDMARK = new RegExp(
  String.raw`(${MENU_TAG})|(<asp:(?:sitemap|xml)datasource(?![\w:.-]))|<!--|<script\b[^<>]*>`,
  'gi',
);

/** False for the many files of a site that need no parsing. */
export function mayHoldControls(file: SourceFile): boolean {
  return new RegExp(MENU_TAG, 'i').test(file.text);
}

function readDirective(blocks: readonly { text: string }[]): Map<string, string> {
  const directive = blocks.find(({ text }) => /^<%\s*@\s*(page|master|control)\b/i.test(text));
  const pairs = directive?.text
    .slice(0, -2)
    .matchAll(/\b(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))/g);
  return new Map(
    Array.from(pairs ?? [], ([, name = '', ...values]) => [
      name.toLowerCase(),
      values.join('').trim(),
    ]),
  );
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

function placeOf(markup: Markup, { file, offset, end }: Control): MenuPlace {
  return { file, offset, end, read: () => readControl(markup, offset) };
}

/** Like Web Forms, this parses the server controls only: the HTML around them may be anything. */
export function readPage(file: SourceFile, note: AddNote): Page {
  const markup = maskServerBlocks(file);
  const { live, masked, blocks } = markup;
  const page: Page = {
    file,
    directive: readDirective(blocks),
    menus: [],
    dataSources: new Map(),
    code: [],
  };
  const endOfComment = endFinder(/-->/g, masked);
  const endOfScript = endFinder(/<\/script\s*>/gi, masked);
  let commentEnd = 0;
  let position = 0;

  for (let found; (found = matchFrom(LANDMARK, masked, position));) {
    const [token, menuTag, dataSourceTag] = found;
    const offset = found.index;
    position = offset + token.length;
    if (menuTag && offset < commentEnd) {
      note(
        { file, offset },
        'This menu is inside an HTML comment, so it was skipped. Remove the comment to convert it.',
      );
    } else if (menuTag || dataSourceTag) {
      const control = readControl(markup, offset);
      if (page.menus.length >= MAX_MENUS) {
        throw new InputError(
          control,
          `The file is over the limit of ${MAX_MENUS} menus. Split it.`,
        );
      }
      if (menuTag) page.menus.push(placeOf(markup, control));
      else
        page.dataSources.set(attributeOf(control, 'id')?.value.trim().toLowerCase() ?? '', control);
      position = control.end;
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
