import { escapeText } from 'entities/escape';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { getOrCreate } from '../maps.js';
import type { PageContext } from '../controls/context.js';
import { attributeHtml } from '../controls/safe-html.js';
import type { Site } from '../site/site.js';
import type { ConvertedMenu, Note } from '../types.js';
import { causeOf } from './disk.js';
import type { Result } from './inputs.js';
import { confine, dataFiles, embedImages, stylesheetsOf } from './preview-assets.js';
import { languagesOf, type Language } from './preview-language.js';
import { SHELL_CSS, SHELL_SCRIPT } from './preview-shell.js';
import { UsageError } from './usage.js';

/** The script build, which lies beside the built command. */
export function readComponent(): string {
  const path = join(dirname(fileURLToPath(import.meta.url)), 'asp-menu.min.js');
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    throw new UsageError(
      `--page needs ${path}: ${causeOf(error)}. Install or build asp-menu again.`,
    );
  }
}

/** Keeps script or JSON from ending its element. Both read the escape as the same character. */
function inScript(code: string): string {
  return code.replace(/<(?=\/script|script|!--)/gi, '\\u003c');
}

function noteHtml({ file, line, message }: Note): string {
  return `<li><small>${escapeText(`${file}:${line}`)}</small> ${escapeText(message)}</li>`;
}

function languageHtml({ dir, lang }: Language = {}): string {
  return (dir ? ` dir="${dir}"` : '') + (lang ? ` lang="${lang}"` : '');
}

/** Why a card shows no menu, or an empty string. */
function whyBlank({ items, options }: ConvertedMenu): string {
  if (options.hidden) {
    return 'Visible="false" hides this menu, so it has the hidden attribute. Remove that to show it.';
  }
  return items.length || options.src ? '' : 'This menu has no items to show.';
}

/** Numbers the distinct keys that it is given, from 1. */
function numberIn<T>(numbers: Map<T, number>, key: T): number {
  return getOrCreate(numbers, key, () => numbers.size + 1);
}

/** One page that shows every menu with no server: the component and the site's files are in it. */
export function previewPage(results: Result[], component: string): string {
  const sheets = new Map<string, number>();
  const sites = new Map<Site, number>();
  const idCounts = new Map<string, number>();
  const files: Record<string, string> = {};

  function liveHtml({ id, html, options: { src } }: ConvertedMenu, context: PageContext): string {
    let live = html.slice(html.indexOf('<asp-menu'));
    const swap = (from: string, to: string): void => {
      live = live.replace(from, () => to);
    };
    const data = dataFiles(src ?? '', context);
    if (src && data.start) {
      // Each further site gets a root of its own, as all of them may have a Web.sitemap.
      const number = numberIn(sites, context.site);
      const root = number > 1 ? `/site-${number}/` : '/';
      for (const [path, bytes] of data.files) files[root + path.toLowerCase()] = bytes;
      swap(
        attributeHtml('src', src),
        `app-root="${root}" ${attributeHtml('src', `~/${data.start}`)}`,
      );
    }
    const repeats = idCounts.get(id) ?? 0;
    idCounts.set(id, repeats + 1);
    if (id && repeats) swap(attributeHtml('id', id), attributeHtml('id', `${id}-${repeats + 1}`));
    return embedImages(live, context);
  }

  const cards = results.flatMap(({ menus, context }) => {
    if (!context) return [];
    const classes = stylesheetsOf(context).map((css) => `preview-sheet-${numberIn(sheets, css)}`);
    const languages = languagesOf(context.page);
    return menus.map(
      (menu, index) => `<section class="preview-card">
<h2 class="preview-text">${escapeText(menu.id || 'Menu')} <small>${escapeText(menu.file)}:${menu.line}</small></h2>
<div class="preview-frame"${languageHtml(languages[index])}><div class="${classes.join(' ')}">
${liveHtml(menu, context)}
</div></div>
<p class="preview-text" role="status">${whyBlank(menu)}</p>
${menu.notes.length ? `<ul class="preview-text">${menu.notes.map(noteHtml).join('\n')}</ul>` : ''}
<details class="preview-text"><summary>Markup</summary><pre>${escapeText(menu.html)}</pre></details>
</section>`,
    );
  });
  const styles = [
    SHELL_CSS,
    ...Array.from(sheets, ([css, number]) => confine(css, `preview-sheet-${number}`)),
  ];

  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Converted menus</title>
<link rel="icon" href="data:,">
${styles.map((css) => `<style>${css.replace(/<(?=\/style)/gi, '\\3c ')}</style>`).join('\n')}
<script type="application/json" id="preview-files">${inScript(JSON.stringify(files))}</script>
<script>{${SHELL_SCRIPT}}</script>
</head>
<body>
<main>
<h1 class="preview-text">Converted menus</h1>
<p class="preview-text preview-muted">Links do not leave this page: a click tells where they lead.</p>
${cards.join('\n')}
</main>
<script>${inScript(component)}</script>
</body>
</html>
`;
}
