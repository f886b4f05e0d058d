import { posix } from 'node:path';
import { Marked, Renderer, type RendererObject } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';
import { escape } from '../markup.js';
import { markdownOf, type Chapter } from './contents.js';

/** The title of a code block, and the grammar that colors it, by the name on its fence. */
const LANGUAGES: Record<string, [label: string, grammar: string]> = {
  html: ['HTML', 'xml'],
  xml: ['XML', 'xml'],
  aspx: ['ASP.NET', 'xml'],
  vue: ['Vue', 'xml'],
  svelte: ['Svelte', 'xml'],
  css: ['CSS', 'css'],
  js: ['JavaScript', 'javascript'],
  json: ['JSON', 'javascript'],
  ts: ['TypeScript', 'javascript'],
  tsx: ['TSX', 'javascript'],
  sh: ['Shell', 'plaintext'],
};

/** A chapter as HTML. `projectUrl` is where the page finds the project's own files. */
export function renderArticle(chapter: Chapter, contents: Chapter[], projectUrl: string): string {
  const fromProject = (path: string): string => posix.join(posix.dirname(chapter.source), path);

  const renderer: RendererObject = {
    code({ text, lang = '' }) {
      const [label, grammar] = LANGUAGES[lang] ?? ['Text', 'plaintext'];
      return `<demo-code label="${label}" language="${grammar}"><pre>${escape(text)}</pre></demo-code>`;
    },
    // A keyboard has to reach a table in order to scroll it.
    table(token) {
      return `<div class="table" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>`;
    },
    image({ href, text }) {
      const src = posix.join(projectUrl, fromProject(href));
      return `<img srcset="${src} 2x" alt="${escape(text)}" />`;
    },
    link({ href, tokens }) {
      if (/^(#|\w+:)/.test(href)) return false;
      const [, path = '', fragment = ''] = /^([^#]*)(.*)$/.exec(href) ?? [];
      const target = contents.find(({ source }) => source === fromProject(path));
      const text = this.parser.parseInline(tokens);
      if (target) return `<a href="${target.page}${fragment}">${text}</a>`;
      // The site does not hold the project's other files.
      return `<span title="${escape(fromProject(path))} in the repository">${text}</span>`;
    },
  };
  return new Marked(gfmHeadingId(), { renderer }).parse(markdownOf(chapter), { async: false });
}
