import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { marked, type MarkedToken, type Tokens } from 'marked';

export const PROJECT = fileURLToPath(new URL('../../..', import.meta.url));

export interface Chapter {
  title: string;
  topic: string;
  /** The Markdown file, from the top of the project. */
  source: string;
  /** The file's name in the site's `manual` folder. */
  page: string;
  part?: string;
}

const OVERVIEW: Chapter = {
  title: 'Overview',
  topic: 'What asp-menu is, and how to install it',
  source: 'README.md',
  page: 'index.html',
};

export function markdownOf({ source }: Chapter): string {
  return readFileSync(join(PROJECT, source), 'utf8');
}

/** The README, and then the pages that its tables under "Manual" list. */
export function readContents(): Chapter[] {
  const [, tables = ''] = markdownOf(OVERVIEW).split(/^## Manual\s/m);
  const chapters = [OVERVIEW];
  let part: string | undefined;
  for (const token of marked.lexer(tables) as MarkedToken[]) {
    if (token.type === 'heading') part = token.text;
    if (token.type !== 'table') continue;
    for (const [name, topic] of token.rows) {
      const { text: title, href: source } = name?.tokens[0] as Tokens.Link;
      const page = source.replace(/^docs\/(.*)\.md$/, '$1.html');
      chapters.push({ title, topic: topic?.text.replaceAll('`', '') ?? '', source, page, part });
    }
  }
  return chapters;
}
