import { html, render, type TemplateResult } from 'lit';
import type { AspMenu } from '../../src/index.js';
import { required } from './dom.js';
import type { Section } from './search-index.js';

const MOST_RESULTS = 6;

function result({ url, chapter, heading, text }: Section): TemplateResult {
  const manual = `${required<HTMLAnchorElement>('a.brand').pathname}manual/`;
  return html`<li>
    <a href=${manual + url}>
      <strong>${heading}</strong> <small>${chapter}</small> <span>${text.slice(0, 120)}</span>
    </a>
  </li>`;
}

async function showResults(form: Element): Promise<void> {
  const status = required('[role=status]', form);
  try {
    // The index is fetched only for a visitor who searches.
    const { search } = await import('./search-index.js');
    const query = required<HTMLInputElement>('input', form).value.trim();
    const found = search(query).slice(0, MOST_RESULTS);
    render(found.map(result), required('ul', form));
    if (!query) status.textContent = '';
    else status.textContent = found.length ? `Best matches for “${query}”` : 'Nothing matches.';
  } catch {
    status.textContent = 'The search could not load. Reload the page to try again.';
  }
}

/** The menu shows a copy of the search form, so the listeners go on the menu. */
export function setUpSearch(): void {
  const menu = required<AspMenu>('.site-menu');
  // Hovering leaves focus alone, but whoever presses Search means to type.
  menu.addEventListener('click', ({ target }) => {
    if (!(target as Element).closest('[aria-expanded]')) return;
    void menu.updateComplete.then(() => {
      menu.querySelector<HTMLElement>('[data-part=panel] input')?.focus();
    });
  });
  menu.addEventListener('input', ({ target }) => {
    const { form } = target as HTMLInputElement;
    if (form) void showResults(form);
  });
  menu.addEventListener('submit', (event) => {
    event.preventDefault();
    (event.target as Element).querySelector('a')?.click();
  });
}
