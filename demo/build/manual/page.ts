import type { MenuItem } from '../../../src/index.js';
import { renderToString } from '../../../src/server/index.js';
import { escape } from '../markup.js';
import type { Chapter } from './contents.js';
import { sectionsOf } from './sections.js';

function sidebar(contents: Chapter[]): string {
  const items = contents.flatMap(({ title, page, part }, index): MenuItem[] => {
    const link = { text: title, navigateUrl: page };
    return part === contents[index - 1]?.part ? [link] : [{ type: 'heading', text: part }, link];
  });
  return renderToString(items, {
    class: 'chapters',
    label: 'Manual',
    pattern: 'disclosure',
    submenuLayout: 'inline',
    overflow: 'drawer',
    collapseBelow: 'md',
    menuText: 'Contents',
  });
}

function outline(chapter: Chapter, article: string): string {
  const links = sectionsOf(chapter, article)
    .filter(({ level }) => level === 2)
    .map(({ url, heading }) => `<li><a href="${url}">${escape(heading)}</a></li>`);
  return `<nav class="outline" aria-labelledby="outline-title">
    <p id="outline-title">On this page</p>
    <ul>${links.join('')}</ul>
  </nav>`;
}

/** A chapter's page, for the skeleton to wrap. */
export function manualPage(chapter: Chapter, contents: Chapter[], article: string): string {
  return `<title>${escape(chapter.title)} · asp-menu manual</title>
    <meta name="description" content="${escape(chapter.topic)}" />
    <main class="manual wrap">
      ${sidebar(contents)}
      <article>${article}</article>
      ${outline(chapter, article)}
    </main>`;
}
