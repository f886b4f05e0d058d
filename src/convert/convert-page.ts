import { quote } from '../model/errors.js';
import { readBreadcrumb } from './controls/breadcrumb.js';
import type { Context, PageContext } from './controls/context.js';
import { plainItems } from './controls/items.js';
import { readMenu } from './controls/menu.js';
import { CURES } from './cures.js';
import { distinct, inOrder, NoteCounter } from './notes.js';
import { cultureName, type CheckedOptions } from './options.js';
import { decodeFile, encodingNamed } from './read/decode.js';
import { mayHoldControls, readPage, type ControlPlace, type Page } from './read/page.js';
import { InputError, type AddNote, type Position } from './read/source-file.js';
import { Ancestors } from './site/ancestors.js';
import { findCompatibility } from './site/compatibility.js';
import { Config } from './site/config.js';
import { Resources } from './site/resources.js';
import { codeUseFinder } from './site/server-code.js';
import type { Site } from './site/site.js';
import { readThemes } from './site/themes.js';
import type { Conversion, ConvertedBreadcrumb, ConvertedMenu, FileContent, Note } from './types.js';
import { breadcrumbElement, menuElement, type Element } from './write/elements.js';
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
export interface PageConversion extends Required<Conversion> {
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

/** The conversion of one control: its own notes, and the remarks for the comment above it. */
class ControlConversion {
  readonly #notes: Note[] = [];
  readonly context: Context;

  constructor(
    private readonly place: Position,
    shared: PageContext,
    counter: NoteCounter,
  ) {
    this.context = { ...shared, note: counter.addingTo(this.#notes), assumptions: new Set() };
  }

  /** @param title What the comment calls the control. */
  write(
    element: Element,
    title: string,
    ...remarks: string[]
  ): Pick<ConvertedMenu, 'file' | 'line' | 'html' | 'notes'> {
    const { place, context } = this;
    const { file, line } = place.file.placeOf(place.offset);
    const comment = [`${title}, from ${file}:${line}.`, ...remarks, ...context.assumptions];
    const html = writeMarkup(element, comment, context.target);
    return { file, line, html, notes: inOrder(distinct(this.#notes), place.file) };
  }
}

function convertMenu(
  place: ControlPlace,
  shared: PageContext,
  counter: NoteCounter,
): ConvertedMenu {
  const conversion = new ControlConversion(place, shared, counter);
  const draft = readMenu(place.read(), conversion.context);
  const { id, options, items, mode } = draft;
  const { file, line, html, notes } = conversion.write(menuElement(draft), id || 'A menu', mode);
  return { id, file, line, options, items: plainItems(items), html, notes };
}

function convertBreadcrumb(
  place: ControlPlace,
  shared: PageContext,
  counter: NoteCounter,
): ConvertedBreadcrumb {
  const conversion = new ControlConversion(place, shared, counter);
  const draft = readBreadcrumb(place.read(), conversion.context);
  const { id, options } = draft;
  const { file, line, html, notes } = conversion.write(
    breadcrumbElement(draft),
    id || 'A breadcrumb',
  );
  return { id, file, line, options, html, notes };
}

function noteCulture(
  { page, resources, target, cures }: PageContext,
  { culture }: CheckedOptions,
  note: AddNote,
): void {
  const position = page.menus[0] ?? { file: page.file, offset: 0 };
  if (culture && resources.used && !resources.translated) {
    note(
      position,
      `There are no resources for the culture ${quote(culture)}, so the neutral ones were used. Check its name against the .resx files.`,
    );
  } else if (resources.hasTranslations && target !== 'html') {
    note(position, `The texts from resources were written in one language. ${cures.translations}`);
  }
}

/** Converts every menu and breadcrumb of a page. The site's own notes are left in `site.notes`. */
export function convertPage(
  { content, site, ...names }: Input,
  options: CheckedOptions,
): PageConversion {
  const nothing: PageConversion = { menus: [], breadcrumbs: [], notes: [], errors: [] };
  const fileNotes: Note[] = [];
  const counter = new NoteCounter();
  const note = counter.addingTo(fileNotes);
  try {
    const config = new Config(site, names.path);
    const encoding = options.encoding ?? configuredEncoding(site, config);
    const file = decodeFile(names, content, encoding, note);
    if (!mayHoldControls(file)) return nothing;
    // A guess at the encoding or the theme bears on each control of the file.
    const sharedNotes = fileNotes.splice(0);

    const page = readPage(file, note);
    const cures = CURES[options.to];
    for (const treeView of page.treeViews) {
      note(treeView, `The TreeView was not converted. ${cures.treeView}`);
    }
    if (!page.menus.length && !page.breadcrumbs.length) return { ...nothing, notes: fileNotes };

    const context: PageContext = {
      page,
      site,
      config,
      resources: new Resources(site, file.path, options.culture ?? configuredCulture(page, config)),
      compatibility: findCompatibility(site, config, options.compat),
      themes: readThemes(page, site, { ...options, encoding }, counter.addingTo(sharedNotes)),
      ancestors: new Ancestors(site),
      codeUsesOf: codeUseFinder(page, site),
      sourceOptions: new Map(),
      json: options.json,
      target: options.to,
      cures,
    };
    const menus = page.menus.map((place) => convertMenu(place, context, counter));
    const breadcrumbs = page.breadcrumbs.map((place) => convertBreadcrumb(place, context, counter));
    noteCulture(context, options, note);

    const controls = [...menus, ...breadcrumbs];
    const notes = [...sharedNotes, ...fileNotes, ...controls.flatMap((control) => control.notes)];
    for (const control of controls) control.notes.unshift(...sharedNotes);
    return {
      menus,
      breadcrumbs,
      notes: inOrder(notes, file).concat(counter.overflow),
      errors: [],
      context,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...nothing, errors: [error.note] };
  }
}
