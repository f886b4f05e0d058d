import type { ReactiveController, ReactiveElement } from 'lit';
import { OnDemand } from '../../dom/on-demand.js';
import type { FileSource } from '../../elements/sources.js';
import type { PageMatcher } from '../../model/items/current-page.js';
import { MenuError, quote, reportThrown } from '../../model/errors.js';
import type { MenuItem } from '../../model/items/item.js';
import type { PageOptions } from '../../model/options/menu-options.js';
import { resolveUrl } from '../../model/values/urls.js';
import type { FeatureMenu } from '../feature.js';
import type { LiveSource } from './bound-source.js';

type SourceOwner = Pick<FeatureMenu, 'emit' | 'report' | 'invalidate'> & {
  element: ReactiveElement;
  reusesSitemap?: boolean;
};

const readers = new OnDemand('reads src', 'loadSource', () => import('./readers/load.js'));

/** Loads `src`, and keeps the last good items. The readers themselves arrive on demand. */
export class RemoteSource implements FileSource, ReactiveController {
  #url = '';
  #appRoot = '';
  #requestedUrl = '';
  #request?: AbortController;
  #source?: LiveSource;
  #items?: MenuItem[];
  #hasFailed = false;

  constructor(private readonly menu: SourceOwner) {
    menu.element.addController(this);
  }

  get isLoading(): boolean {
    return !!this.#request || this.#url !== this.#requestedUrl;
  }

  /** The same array for as long as the file and the options that shape it stay the same. */
  itemsFor(options: PageOptions, matchPage: PageMatcher, pageUrl: string): MenuItem[] | undefined {
    const { report } = this.menu;
    const { src, appRoot } = options;
    this.#url = resolveUrl(src, appRoot);
    this.#appRoot = appRoot;
    if (!this.#url) return undefined;

    try {
      this.#items = this.#source?.({ options, matchPage, report }, pageUrl) ?? this.#items;
    } catch (error) {
      this.#hasFailed = true;
      reportThrown(report, 'invalid-option', error);
    }
    return this.#items;
  }

  hostUpdated(): void {
    if (this.menu.element.isConnected && this.#url !== this.#requestedUrl) void this.load(false);
  }

  hostDisconnected(): void {
    if (this.#request) this.#requestedUrl = '';
    this.#setRequest(undefined);
  }

  /** Never rejects: a failure is a `menu-error`. */
  async load(reload: boolean): Promise<void> {
    const { element, emit, report, invalidate, reusesSitemap } = this.menu;
    const url = (this.#requestedUrl = this.#url);
    const request = url ? new AbortController() : undefined;
    this.#setRequest(request);
    if (!request) {
      this.#source = this.#items = undefined;
      return;
    }
    const { signal } = request;
    this.#hasFailed = false;
    try {
      if (!URL.canParse(url, element.baseURI)) {
        throw new MenuError('invalid-option', `src cannot be ${quote(url)}. Use a URL.`);
      }
      const { loadSource, rebinding } = await readers.get();
      const context = { signal, reload, reusesSitemap, report, appRoot: this.#appRoot };
      signal.throwIfAborted();
      const source = await loadSource(new URL(url, element.baseURI), context);
      signal.throwIfAborted();
      this.#source = rebinding(source, emit);
    } catch (error) {
      if (signal.aborted) return;
      this.#hasFailed = true;
      reportThrown(report, 'network', error);
    }
    this.#request = undefined;
    this.#setRequest(undefined);
    invalidate();
    await element.updateComplete;
    if (!this.#hasFailed) emit('menu-load', null);
  }

  #setRequest(request: AbortController | undefined): void {
    this.#request?.abort();
    this.#request = request;
    this.menu.element.ariaBusy = request ? 'true' : null;
  }
}
