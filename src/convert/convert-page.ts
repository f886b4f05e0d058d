import { quote } from '../model/errors.js';
import type { Context, PageContext } from './controls/context.js';
import { plainItems } from './controls/items.js';
import { readMenu } from './controls/menu.js';
import { CURES } from './cures.js';
import { inOrder, NoteCounter } from './notes.js';
import { cultureName, type CheckedOptions } from './options.js';
import type { Control } from './read/control.js';
import { decodeFile, encodingNamed } from './read/decode.js';
import { mayHoldControls, readPage, type Page } from './read/page.js';
import { InputError } from './read/source-file.js';
import { findCodeUses } from './site/code-behind.js';
import { findCompatibility } from './site/compatibility.js';
import { Config } from './site/config.js';
import { Resources } from './site/resources.js';
import type { Site } from './site/site.js';
import { readThemes } from './site/themes.js';
import type { Conversion, ConvertedMenu, FileContent, Note } from './types.js';
import { menuElement } from './write/elements.js';
import { writeMarkup } from './write/markup.js';

/** A page in its site. */
export interface Input {
  /** What messages call the page. */
  name: string;
  /** Where it lies, from the site's root. */
  path: string;
  content: FileContent;
  site: Site;
}

/** A conversion, with what a preview needs to show it. */
export interface PageConversion extends Conversion {
  context?: PageContext;
}

function configuredEncoding(site: Site, config: Config): string | undefined {
  const setter = config.setter('globalization', 'fileencoding');
  const label = setter?.attributes.fileencoding;
  const encoding = label ? encodingNamed(label) : undefined;
  if (label && !encoding) {
    site.note(
      setter,
      `The fileEncoding ${quote(label)} is unknown. Name the encoding with --encoding.`,
    );
  }
  return encoding;
}

/** The culture that the site falls back to, as in `uiCulture="auto:fr-CA"`. */
function configuredCulture(page: Page, config: Config): string | undefined {
  const written = page.directive.get('uiculture') ?? config.value('globalization', 'uiculture');
  return cultureName.parse(written?.replace(/^auto:?/i, ''));
}

function convertMenu(control: Control, shared: PageContext, counter: NoteCounter): ConvertedMenu {
  const notes: Note[] = [];
  const context: Context = {
    ...shared,
    note: counter.addingTo(notes),
    assumptions: new Set(),
  };
  const draft = readMenu(control, context);
  const { file, line } = control.file.placeOf(control.offset);
  const { id, options, items, mode } = draft;
  const remarks = [`${id || 'A menu'}, from ${file}:${line}.`, mode, ...context.assumptions];
  const html = writeMarkup(menuElement(draft), remarks, shared.target);
  return {
    id,
    file,
    line,
    options,
    items: plainItems(items),
    html,
    notes: inOrder(notes, shared.page),
  };
}

/** Converts every menu of a page. The site's own notes are left in `site.notes`. */
export function convertPage(
  { content, site, ...names }: Input,
  options: CheckedOptions,
): PageConversion {
  const fileNotes: Note[] = [];
  const counter = new NoteCounter();
  const note = counter.addingTo(fileNotes);
  try {
    const config = new Config(site, names.path);
    const encoding = options.encoding ?? configuredEncoding(site, config);
    const file = decodeFile(names, content, encoding, note);
    if (!mayHoldControls(file)) return { menus: [], notes: [], errors: [] };
    const decodingNotes = [...fileNotes];

    const page = readPage(file, note);
    const resources = new Resources(
      site,
      file.path,
      options.culture ?? configuredCulture(page, config),
    );
    const context: PageContext = {
      page,
      site,
      config,
      resources,
      compatibility: findCompatibility(site, config, options.compat),
      themes: readThemes(page, site, config, encoding),
      codeUses: findCodeUses(page, site, encoding),
      sourceOptions: new Map(),
      json: options.json,
      target: options.to,
      cures: CURES[options.to],
    };
    const menus = page.menus.map((menu) => convertMenu(menu.read(), context, counter));
    if (options.culture && resources.used && !resources.translated) {
      note(
        page.menus[0] ?? { file, offset: 0 },
        `There are no resources for the culture ${quote(options.culture)}, so the neutral ones were used. Check its name against the .resx files.`,
      );
    }
    const notes = inOrder([...fileNotes, ...menus.flatMap((menu) => menu.notes)], page).concat(
      counter.overflow,
    );
    for (const menu of menus) menu.notes.unshift(...decodingNotes);
    return { menus, notes, errors: [], context };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { menus: [], notes: [], errors: [error.note] };
  }
}
