import type { PropertyDeclarations, PropertyValues } from 'lit';
import breadcrumbCss from '../../styles/breadcrumb.css?inline';
import { runWhile } from '../behavior/menu.js';
import { routeOf } from '../behavior/navigation/links.js';
import { isModified } from '../behavior/pointer/clicks.js';
import { emitter, errorReporter, listen, type Stop } from '../dom/events.js';
import { watchUrl } from '../dom/history.js';
import { addSimulatedStyles } from '../dom/simulated-dom.js';
import { styleRootOf } from '../dom/stylesheets.js';
import { holds, windowOf } from '../dom/tree.js';
import { declarationListeners } from '../elements/declaration-elements.js';
import { ConfiguredElement, optionProperties, pageOptions } from '../elements/options-element.js';
import { checkAttributes } from '../features/checks/attributes.js';
import { checkTheme } from '../features/checks/theme.js';
import {
  BREADCRUMB_DEFAULTS,
  BREADCRUMB_OPTIONS,
  sharedOptionsOf,
  type BreadcrumbOptions,
} from '../model/breadcrumb/options.js';
import { capped, type Report } from '../model/errors.js';
import type { MenuItem } from '../model/items/item.js';
import { assignOptions } from '../model/options/options.js';
import { keysOf } from '../model/values/names.js';
import { BaseSheet } from '../view/styles/base-sheet.js';
import { TrailSource, type TrailReading } from './trail-source.js';
import { TrailView } from './trail-view.js';

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- The accessors are made from BREADCRUMB_OPTIONS, so the type has to be told of them. */
export interface AspBreadcrumb extends BreadcrumbOptions {}

/** The ASP.NET Web Forms SiteMapPath control: the trail from the top of a site to the current page. */
export class AspBreadcrumb extends ConfiguredElement {
  static override properties: PropertyDeclarations = {
    ...optionProperties(BREADCRUMB_OPTIONS),
    items: { noAccessor: true, attribute: false },
  };

  static {
    for (const name of keysOf(BREADCRUMB_OPTIONS)) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: AspBreadcrumb): unknown {
          return { ...BREADCRUMB_DEFAULTS, ...sharedOptionsOf(pageOptions), ...this.#own }[name];
        },
        set(this: AspBreadcrumb, value: unknown): void {
          assignOptions(this.#own, { [name]: value }, this.report, BREADCRUMB_OPTIONS);
          this.requestUpdate();
        },
      });
    }
  }

  /** Errors wait for the update, as the page has had no chance to listen before. */
  protected readonly report: Report = (...error) => {
    this.#errors.push(error);
    this.requestUpdate();
  };

  readonly #errors: Parameters<Report>[] = [];
  readonly #own: Partial<BreadcrumbOptions> = {};
  readonly #source = new TrailSource(this, this.report);
  readonly #view = new TrailView(this);
  readonly #childObserver = new MutationObserver((records) => {
    if (records.some(({ target }) => !holds(this.#view.root, target))) this.requestUpdate();
  });
  #reading?: TrailReading;
  #sheet?: BaseSheet;

  constructor() {
    super();
    declarationListeners.set(this, () => this.requestUpdate());
    listen(this.#view.root, 'click', (event) => this.#route(event));
    const owner = { host: this, element: this, report: this.report };
    checkAttributes(this, this.report);
    checkTheme(owner, () => this.theme);
    runWhile(
      owner,
      () => true,
      () => this.#watchPage(),
    );
  }

  /** The items in which to look for the current page. Assign a new array to replace them. */
  get items(): readonly MenuItem[] {
    return this.#source.items;
  }

  set items(items: readonly MenuItem[] | null | undefined) {
    this.#source.assign(items);
    this.requestUpdate();
  }

  /** Loads `src` again. Resolves once the trail shows, or a `menu-error` has been raised. */
  async dataBind(): Promise<void> {
    // Lit would wait for the element to be put in a page.
    this.enableUpdating(true);
    this.#source.read(this.#own);
    this.requestUpdate();
    await this.#source.file.load(true);
    await this.updateComplete;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sheet?.remove(this);
  }

  protected optionsChanged(): void {
    this.requestUpdate();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    do {
      await super.getUpdateComplete();
      await this.#source.followed.menu?.updateComplete;
    } while (this.isUpdatePending);
    return true;
  }

  protected override update(changed: PropertyValues): void {
    if (this.isConnected && this.ownerDocument.defaultView) {
      this.#adoptStyles();
      this.#reading = this.#source.read(this.#own);
      this.#view.draw(this.#reading);
      this.#childObserver.takeRecords();
    }
    super.update(changed);
  }

  protected override updated(): void {
    const raise = errorReporter(emitter(this));
    for (const error of capped(this.#errors.splice(0))) raise(...error);
  }

  #adoptStyles(): void {
    if (addSimulatedStyles(this.ownerDocument)) return;
    this.#sheet = BaseSheet.of(styleRootOf(this), breadcrumbCss);
    this.#sheet.add(this, pageOptions.cssLayer ?? '', '');
  }

  #watchPage(): Stop[] {
    const changed = (): void => this.requestUpdate();
    this.#childObserver.observe(this, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    return [
      () => this.#childObserver.disconnect(),
      listen(this.ownerDocument, 'DOMContentLoaded', changed),
      ...watchUrl(windowOf(this), changed),
    ];
  }

  /** Gives a plain click on a link within the site to `navigate`. */
  #route(click: MouseEvent): void {
    const { navigate } = this.#reading?.options ?? {};
    const step = this.#view.stepAt(click.target);
    if (!navigate || !step?.link || click.defaultPrevented || isModified(click)) return;
    const route = routeOf(step.link, this);
    if (!route) return;
    click.preventDefault();
    navigate(route, step.node.item);
  }
}
