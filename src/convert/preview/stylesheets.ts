import type { PageContext } from '../controls/context.js';
import { maskServerBlocks } from '../read/server-blocks.js';
import type { SourceFile } from '../read/source-file.js';
import { descendants, select } from '../read/xml.js';
import { folderOf, sitePath } from '../site/paths.js';
import type { Site } from '../site/site.js';
import { embedInCss } from './assets.js';

const STYLE_TAG =
  /<!--.*?(?:-->|$)|(<(?:link|\w+:bundlereference)\b[^<>]*>)|<style\b[^<>]*>(.*?)(?:<\/style|$)/gis;
const IMPORT = /@import\s*(?:url\(\s*)?["']?([^"'();]{1,2000})["']?\s*\)?([^;{}@]{0,200});/gi;

/** The CSS that an old page had, in its order. */
export class PageStyles {
  readonly sheets: string[] = [];
  /** The URLs of the stylesheets that are not among the site's files. */
  readonly missing = new Set<string>();
  readonly #loaded = new Set<string>();
  readonly #site: Site;

  /** @param files The files that make up the page, the outermost first. */
  constructor(files: Iterable<SourceFile>, { site, themes }: PageContext) {
    this.#site = site;
    for (const file of files) this.#addFrom(file);
    for (const path of themes.flatMap((theme) => theme.stylesheets)) this.#load('', path);
  }

  #addFrom(file: SourceFile): void {
    const folder = folderOf(file.path);
    const { masked, live } = maskServerBlocks(file);
    for (const { 1: maskedTag, 2: css, index } of masked.matchAll(STYLE_TAG)) {
      const tag = live.slice(index, index + (maskedTag?.length ?? 0));
      const bundle = /\spath\s*=\s*["']([^"']+)/i.exec(tag)?.[1];
      // The URL may be inside code, as in ResolveUrl("~/Site.css").
      const url = /\bhref\s*=\s*["']?(?:<%[^"%]*")?([^"'<>?]+?\.css)\b/i.exec(tag)?.[1];
      if (css) this.#add(css, folder);
      else if (bundle) this.#loadBundle(bundle);
      else if (url && !/\b(media\s*=\s*["']?print|alternate)/i.test(tag)) this.#load(folder, url);
    }
  }

  /** Visual Studio's own template lists its stylesheets in Bundle.config. */
  #loadBundle(url: string): void {
    const config = this.#site.xml('Bundle.config');
    const bundles = config
      ? descendants(config).filter((each) => each.attributes.path === url)
      : [];
    if (!bundles.length) this.missing.add(url);
    for (const { attributes } of select(bundles, 'include')) this.#load('', attributes.path ?? '');
  }

  #load(folder: string, url: string): void {
    const path = this.#site.find(sitePath(folder, url.trim().replaceAll('%20', ' ')) ?? '');
    if (!path || !/\.css$/i.test(path)) this.missing.add(url);
    else if (!this.#loaded.has(path)) {
      this.#loaded.add(path);
      this.#site.scan(path, ({ text }) => this.#add(text, folderOf(path)));
    }
  }

  #add(css: string, folder: string): void {
    const rules = css
      .replace(/\/\*.*?(\*\/|$)|<!--|-->|@charset\b[^;{}@]*;/gs, '')
      .replace(IMPORT, (_, url: string, media: string) => {
        if (media.trim() !== 'print') this.#load(folder, url);
        return '';
      });
    this.sheets.push(embedInCss(rules, this.#site, folder));
  }
}

/** Drops each closing brace that has no partner, as it would end the rule that confines the sheet. */
function withoutStrayBraces(css: string): string {
  let depth = 0;
  return css.replace(/"[^"\n]*"|'[^'\n]*'|[{}]/g, (token) => {
    if (token === '}' && !depth) return '';
    if (token === '{') depth++;
    else if (token === '}') depth--;
    return token;
  });
}

/** Confines a stylesheet to the element with a class, in which `html` and `body` have other names. */
export function confine(css: string, className: string): string {
  const fontFace = /@font-face\s*\{[^{}]*\}/gi;
  const rules = withoutStrayBraces(css.replace(fontFace, ''))
    .replace(/(?<=^|[\s{},>])(html|body)(?=[\s,{.#:[>])/gi, 'preview-$1')
    .replace(/:root\b/g, 'preview-html');
  return `${css.match(fontFace)?.join('\n') ?? ''}\n:where(.${className}) {\n${rules}\n}`;
}
