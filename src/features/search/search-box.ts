import { setAttributes } from '../../dom/attributes.js';
import { create, createIcon, setChildren, setText } from '../../dom/build.js';
import { languageOf } from '../../dom/tree.js';
import type { MenuNode } from '../../model/items/node.js';
import type { MenuState } from '../../model/state/menu-state.js';
import { format } from '../../model/values/format.js';
import type { DrawContext } from '../../view/context.js';
import type { Layout } from '../../view/layout/layout.js';
import { ResultList } from './result-list.js';
import { Results } from './results.js';

const MAGNIFIER = 'M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0Zm-1.2 3.3L14 14';
/** Enough to fill the tallest window with the lowest rows. */
const MOST_AT_ONCE = 200;

/** What a search box stands in. */
export interface Scope {
  context: DrawContext;
  /** The item below which it searches. For a whole menu, that is the root. */
  owner: MenuNode;
  /** The start of its ids. */
  id: string;
  /** True within a menubar, which may hold nothing but items, and has one tab stop. */
  isInMenubar: boolean;
}

/** A search field with its results, and the box for the items that those take the place of. */
export class SearchBox {
  /** It has a `form` that names none, so that a form around the menu neither submits nor resets it. */
  readonly field = create('input', {
    type: 'search',
    role: 'combobox',
    form: '',
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    enterkeyhint: 'go',
    'aria-autocomplete': 'list',
  });
  readonly element = create('div', { 'data-part': 'search' });
  readonly items = create('div', { 'data-part': 'search-items' });
  readonly list: ResultList;
  /** Undefined while the field is empty. */
  results?: Results;
  readonly #fieldBox = create('div', { 'data-part': 'search-field' }, createIcon(MAGNIFIER));
  readonly #status = create('div', { 'data-part': 'search-status', role: 'status' });

  constructor(
    public scope: Scope,
    readonly layout: Layout,
  ) {
    this.list = new ResultList(layout);
    this.#fieldBox.append(this.field);
  }

  /** Brings the results in step with the field and the items, ahead of the next drawing. */
  search({ outline }: MenuState): Results | undefined {
    const { results: before, field } = this;
    const owner = outline.tree.follow(this.scope.owner);
    const query = field.value.trim();
    if (!query || !owner) return (this.results = undefined);
    if (query === before?.query && owner === before.owner) return before;
    this.results = new Results(outline, owner, query, languageOf(field));
    if (query === before?.query) this.results.mark(outline.tree.follow(before.marked));
    return this.results;
  }

  clear(): void {
    this.field.value = '';
    this.results = undefined;
  }

  draw(state: MenuState): void {
    const { field, list } = this;
    const { context, id, isInMenubar } = this.scope;
    const { searchText, noResultsText, resultsText, menuTabIndex, disabled } = context.options;
    const results = this.search(state);
    const count = results?.count ?? 0;
    const listId = `${id}_results`;
    if (results && count) list.draw(context, state, results, listId);
    else list.clear();

    setAttributes(
      this.element,
      isInMenubar ? { role: 'menuitem', 'aria-label': !results && searchText } : {},
    );
    setChildren(this.element, [this.#fieldBox, count > 0 && list.element, this.#status]);
    setAttributes(field, {
      id: `${id}_search`,
      'aria-label': searchText,
      placeholder: searchText,
      disabled: disabled && '',
      tabindex: isInMenubar ? -1 : menuTabIndex,
      'aria-expanded': String(count > 0),
      'aria-controls': count > 0 && listId,
      'aria-activedescendant': list.controlOf(results?.marked)?.id,
    });
    const status = count ? format(resultsText, String(count)) : noResultsText;
    setText(this.#status, results ? status : '');
    setAttributes(this.#status, { 'data-empty': !!results && !count && '' });
    setAttributes(this.items, { 'data-hidden': !!results && '' });

    while (results && results.shown.length < Math.min(count, MOST_AT_ONCE) && list.hasRoom) {
      results.showMore();
      list.draw(context, state, results, listId);
    }
  }
}
