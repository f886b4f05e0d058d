import { decodeHTML } from 'entities';
import type { Section } from '../../site/search-index.js';
import type { Chapter } from './contents.js';

const SECTION = /<h([1-3]) id="([^"]*)">(.*?)<\/h\1>([^]*?)(?=<h[1-3] id=|$)/g;

function textOf(html: string): string {
  const spaced = html.replace(/<br>/g, ' ').replace(/<[^>]*>/g, '');
  return decodeHTML(spaced).replace(/\s+/g, ' ').trim();
}

/** Splits a rendered chapter at its headings. */
export function sectionsOf(chapter: Chapter, article: string): Section[] {
  return Array.from(article.matchAll(SECTION), ([, level, id = '', heading = '', body = '']) => ({
    url: level === '1' ? chapter.page : `${chapter.page}#${id}`,
    level: Number(level),
    chapter: chapter.title,
    heading: textOf(heading),
    text: textOf(body),
  }));
}
