import { escapeText } from 'entities/escape';
import type { PageContext } from '../controls/context.js';
import { attributeHtml } from '../controls/safe-html.js';
import type { PageConversion } from '../convert-page.js';
import { getOrCreate } from '../maps.js';
import { listOf } from '../notes.js';
import type { Position } from '../read/source-file.js';
import { folderOf, sitePath } from '../site/paths.js';
import type { Site } from '../site/site.js';
import { readWithIncludes } from '../site/sitemaps.js';
import type { ConvertedBreadcrumb, ConvertedMenu, Note } from '../types.js';
import { dataFiles, embedImages } from './assets.js';
import { SHELL_CSS, SHELL_SCRIPT } from './shell.js';
import { confine, PageStyles } from './stylesheets.js';
import { surround } from './surroundings.js';

type Converted = ConvertedMenu | ConvertedBreadcrumb;

/** Keeps script or JSON from ending its element. Both read the escape as the same character. */
function inScript(code: string): string {
  return code.replace(/<(?=\/script|script|!--)/gi, '\\u003c');
}

function noteHtml({ file, line, message }: Note): string {
  return `<li><small>${escapeText(`${file}:${line}`)}</small> ${escapeText(message)}</li>`;
}

/** Why a card shows nothing, or an empty string. */
function whyBlank(control: Converted): string {
  if (control.options.hidden) {
    return 'Visible="false" hides this control, so it has the hidden attribute. Remove that to show it.';
  }
  const hasItems = 'items' in control && control.items.length > 0;
  return hasItems || control.options.src ? '' : 'This control has no items to show.';
}

/** Numbers the distinct keys that it is given, from 1. */
function numberIn<T>(numbers: Map<T, number>, key: T): number {
  return getOrCreate(numbers, key, () => numbers.size + 1);
}

/** The page whose trail a breadcrumb shows: its own if the sitemap lists it, or else the deepest. */
function samplePage(sitemap: string, { site, page }: PageContext): string | undefined {
  const nodes = [...readWithIncludes(site, sitemap).values()].flat();
  const depths = new Map(nodes.map((node) => [node, 0]));
  for (const node of nodes) {
    for (const child of node.children) depths.set(child, (depths.get(node) ?? 0) + 1);
  }
  const paths = nodes
    .toSorted((a, b) => (depths.get(b) ?? 0) - (depths.get(a) ?? 0))
    .flatMap(({ file, attributes: { url } }) => (url && sitePath(folderOf(file.path), url)) || []);
  return paths.find((path) => path.toLowerCase() === page.file.path.toLowerCase()) ?? paths[0];
}

/** One page that shows every control with no server: the script and the site's files are in it. */
export function previewPage(results: PageConversion[], script: string, verbose = false): string {
  const sheets = new Map<string, number>();
  const sites = new Map<Site, number>();
  const files: Record<string, string> = {};

  /** Controls from different pages keep an ID that they share, as their pages' CSS selects by it. */
  function liveHtml(control: Converted, context: PageContext): string {
    const { html, options } = control;
    let live = html.slice(html.indexOf('<asp-'));
    const data = dataFiles(options.src ?? '', context);
    if (options.src && data.start) {
      // Each further site gets a root of its own, as all of them may have a Web.sitemap.
      const number = numberIn(sites, context.site);
      const root = number > 1 ? `/site-${number}/` : '/';
      for (const [path, bytes] of data.files) files[root + path.toLowerCase()] = bytes;
      const current = !('items' in control) && samplePage(data.start, context);
      const attributes = [
        `app-root="${root}"`,
        attributeHtml('src', `~/${data.start}`),
        ...(current ? [attributeHtml('current-url', root + current)] : []),
      ];
      live = live.replace(attributeHtml('src', options.src), () => attributes.join(' '));
    }
    return embedImages(live, context);
  }

  function cardHtml(control: Converted, place: Position, context: PageContext): string {
    const ancestors = context.ancestors.of(place);
    const styles = new PageStyles(new Set([...ancestors, place].map(({ file }) => file)), context);
    const classes = styles.sheets.map((css) => `preview-sheet-${numberIn(sheets, css)}`);
    const notes = control.notes
      .filter(({ informational }) => verbose || !informational)
      .map(noteHtml);
    if (styles.missing.size) {
      const message = `The preview lacks these stylesheets, which are not in the site's folder: ${listOf(styles.missing)}.`;
      notes.push(`<li>${escapeText(message)}</li>`);
    }
    const title = control.id || ('items' in control ? 'Menu' : 'Breadcrumb');
    return `<section class="preview-card">
<h2 class="preview-text">${escapeText(title)} <small>${escapeText(control.file)}:${control.line}</small></h2>
<div class="${['preview-frame', ...classes].join(' ')}">${surround(liveHtml(control, context), ancestors, context.site)}</div>
<p class="preview-text" role="status">${whyBlank(control)}</p>
${notes.length ? `<ul class="preview-text">${notes.join('\n')}</ul>` : ''}
<details class="preview-text"><summary>Markup</summary><pre>${escapeText(control.html)}</pre></details>
</section>`;
  }

  const cards = results.flatMap(({ menus, breadcrumbs, context }) => {
    if (!context) return [];
    const places = [...context.page.menus, ...context.page.breadcrumbs];
    return [...menus, ...breadcrumbs].flatMap((control, index) => {
      const place = places[index];
      return place ? cardHtml(control, place, context) : [];
    });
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
<p class="preview-text preview-muted">Each control stands inside the elements and styles of its old page. Links do not leave this page: a click tells where they lead.</p>
${cards.join('\n')}
</main>
<script>${inScript(script)}</script>
</body>
</html>
`;
}
