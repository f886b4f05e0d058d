import { html, nothing, render } from 'lit';
import samplePage from '../../examples/Site.master?raw';
import type { CodeBlock } from '../../site/code-block.js';
import { required, stayOnPage } from '../../site/dom.js';
import { withPackageFiles } from '../../site/package-files.js';
import '../../site/site.js';
import { isSitemap, migrate, readFile, type Input, type Remark } from './migrate.js';

const SITE_SITEMAP = 'Web.sitemap';
const TYPING_PAUSE_MS = 250;

const source = required<HTMLTextAreaElement>('#source');
const filePicker = required<HTMLInputElement>('#file');
const preview = required('#preview');
const dropZone = required('#drop-zone');
let sitemapUrl = SITE_SITEMAP;
let typingTimer: number | undefined;

function showRemarks(remarks: Remark[]): void {
  const rows = remarks.map(({ line, isError, message }) => {
    const tag = [isError && 'Error', line && `Line ${line}`].filter(Boolean).join(' · ');
    const badge = html`<span class="badge ${isError ? 'warning' : ''}">${tag}</span>`;
    return html`<li>${tag ? badge : nothing} ${message}</li>`;
  });
  render(
    rows.length
      ? html`<ul>
          ${rows}
        </ul>`
      : 'Everything carried over.',
    required('#notes'),
  );
}

function show(input: Input): void {
  clearTimeout(typingTimer);
  if (isSitemap(input)) {
    URL.revokeObjectURL(sitemapUrl);
    sitemapUrl = URL.createObjectURL(new Blob([input.bytes ?? input.text]));
  }
  const { menus, markup, remarks } = migrate(input, sitemapUrl);
  // Built from properties and not from the markup, so nothing of a pasted page is parsed as HTML.
  const elements = menus.map(({ options, items }) => {
    const menu = document.createElement('asp-menu');
    menu.addEventListener('menu-error', (event) => {
      event.preventDefault();
      const message = event.detail.message.replaceAll(sitemapUrl, 'The sitemap');
      remarks.unshift({ message, isError: true });
      if (menu.isConnected) showRemarks(remarks);
    });
    return Object.assign(menu, options, options.src ? {} : { items });
  });
  preview.replaceChildren(...elements);
  showRemarks(remarks);
  required<CodeBlock>('#markup').code = withPackageFiles(markup);
}

function load(input: Input): void {
  source.value = input.text;
  show(input);
}

async function loadFile(file: File | undefined): Promise<void> {
  if (!file) return;
  try {
    load(await readFile(file));
  } catch {
    showRemarks([{ isError: true, message: `${file.name} could not be read. Give one file.` }]);
  }
}

function loadSamplePage(): void {
  load({ name: 'Site.master', text: samplePage });
}

async function loadSampleSitemap(): Promise<void> {
  const response = await fetch(SITE_SITEMAP);
  load({ name: SITE_SITEMAP, text: await response.text() });
}

source.addEventListener('input', () => {
  clearTimeout(typingTimer);
  const input = { name: 'Pasted.aspx', text: source.value };
  typingTimer = window.setTimeout(() => show(input), TYPING_PAUSE_MS);
});
filePicker.addEventListener('change', () => {
  void loadFile(filePicker.files?.[0]);
  // Otherwise, picking the same file again after editing it would do nothing.
  filePicker.value = '';
});

// The whole page takes a file, as a near miss would make the browser open it instead.
for (const type of ['dragover', 'dragleave', 'drop'] as const) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    dropZone.toggleAttribute('data-dragging', type === 'dragover');
    if (type === 'drop') void loadFile(event.dataTransfer.files[0]);
  });
}

required('#sample-page').addEventListener('click', loadSamplePage);
required('#sample-sitemap').addEventListener('click', () => void loadSampleSitemap());
stayOnPage(preview);
loadSamplePage();
