import { join, posix } from 'node:path';
import { normalizePath, type Plugin, type ViteDevServer } from 'vite';
import { renderArticle } from './article.js';
import { PROJECT, readContents } from './contents.js';
import { manualPage } from './page.js';
import { sectionsOf } from './sections.js';

const SECTIONS = 'virtual:manual-sections';

function render(page: string, projectUrl: string): string | undefined {
  const contents = readContents();
  const chapter = contents.find((each) => each.page === page);
  return chapter && manualPage(chapter, contents, renderArticle(chapter, contents, projectUrl));
}

function sectionsModule(): string {
  const contents = readContents();
  const sections = contents.flatMap((chapter) =>
    sectionsOf(chapter, renderArticle(chapter, contents, '')),
  );
  return `export default ${JSON.stringify(sections)};`;
}

function servePages(server: ViteDevServer): void {
  server.middlewares.use('/manual', (request, response, next) => {
    const page = /^\/([^?]*)/.exec(request.url ?? '')?.[1] || 'index.html';
    const html = render(page, posix.join('/@fs', normalizePath(PROJECT)));
    if (!html) {
      next();
      return;
    }
    server.transformIndexHtml(`/manual/${page}`, html).then((body) => {
      response.setHeader('Content-Type', 'text/html').end(body);
    }, next);
  });
}

/** Publishes the README and docs/ as the site's `manual` folder, which exists only when built. */
export function manual(root: string): Plugin {
  const pages = readContents().map(({ page }) => normalizePath(join(root, 'manual', page)));
  return {
    name: 'demo-manual',
    config: () => ({ build: { rolldownOptions: { input: pages } } }),
    resolveId: (id) => (id === SECTIONS || pages.includes(id) ? id : undefined),
    load(id) {
      if (id === SECTIONS) return sectionsModule();
      return pages.includes(id) ? render(posix.basename(id), '../..') : undefined;
    },
    configureServer: servePages,
  };
}
