import type { ReactiveController, ReactiveElement } from 'lit';
import { runWhile } from '../behavior/menu.js';
import type { Stop } from '../dom/events.js';
import { styleRootOf } from '../dom/stylesheets.js';
import type { MenuElement } from '../elements/menu-element.js';
import { quote, type Report } from '../model/errors.js';
import type { Outline } from '../model/state/outline.js';

/** Not `instanceof`, which fails for a menu of another copy of the library. */
function isMenu(element: Element | null): element is MenuElement {
  return !!element && 'outline' in element && 'addController' in element;
}

/** The menu that `for` names. It may come later than the breadcrumb, and be replaced by another. */
export class FollowedMenu {
  #menu?: MenuElement;
  #outline?: Outline;
  /** The last id that was found or reported, so that a menu may leave without an error. */
  #knownId = '';

  constructor(
    private readonly host: ReactiveElement & { for: string },
    private readonly report: Report,
  ) {
    runWhile(
      { host, element: host },
      () => this.#menu ?? !!host.for,
      () => (this.#menu ? this.#watch(this.#menu) : this.#awaitMenu()),
    );
  }

  get menu(): MenuElement | undefined {
    return this.#menu;
  }

  /** Looks the menu up again, and gives what it shows. */
  read(): Outline | undefined {
    const { host } = this;
    this.#menu = this.#find();
    if (host.for !== this.#knownId && host.ownerDocument.readyState !== 'loading') {
      this.#knownId = host.for;
      if (host.for && !this.#menu) {
        this.report(
          'invalid-option',
          `for cannot be ${quote(host.for)}, as no menu has that id. Use the id of an <asp-menu>.`,
        );
      }
    }
    return (this.#outline = this.#menu?.outline);
  }

  #find(): MenuElement | undefined {
    const { host } = this;
    const element = host.isConnected ? styleRootOf(host).getElementById(host.for) : null;
    return isMenu(element) ? element : undefined;
  }

  #watch(menu: MenuElement): Stop[] {
    const { host } = this;
    const controller: ReactiveController = {
      hostUpdated: () => {
        if (menu.outline !== this.#outline || menu.id !== host.for) host.requestUpdate();
      },
      hostDisconnected: () => host.requestUpdate(),
    };
    menu.addController(controller);
    return [() => menu.removeController(controller)];
  }

  #awaitMenu(): Stop[] {
    const { host } = this;
    const observer = new MutationObserver(() => this.#find() && host.requestUpdate());
    observer.observe(styleRootOf(host), {
      subtree: true,
      childList: true,
      attributeFilter: ['id'],
    });
    return [() => observer.disconnect()];
  }
}
