import { emitter, errorReporter } from '../dom/events.js';
import { MenuError, messageOf, type Report } from '../model/errors.js';
import type { MenuItem } from '../model/items/item.js';
import { checkOptions, optionsOn } from './options.js';
import type { FoundMenu } from './read/find.js';
import { refusal } from './read/refusal.js';
import type { ServedMenu } from './read/served-menu.js';
import { Upgrade, type FocusNote } from './upgrade.js';

/** A served menu that has been upgraded. */
export interface UpgradedMenu {
  /** The server's root element, which raises the menu's events. */
  readonly element: HTMLElement;
  /** The items that were read from its markup. Events hand back these objects. */
  readonly items: readonly MenuItem[];
  /** Puts the markup back as it was found, and gives the menu back to its original script. */
  destroy(): void;
}

/** What is known of a menu's root. It has no `menu` once that has failed or was destroyed. */
interface MenuRecord {
  menu?: UpgradedMenu;
  served?: ServedMenu;
  hasFailed?: boolean;
}

/** The record is on the element, so that a second copy of the script finds it too. */
const RECORD = Symbol.for('asp-menu.upgrade');

export function recordOf(root: Element): MenuRecord | undefined {
  return (root as { [RECORD]?: MenuRecord })[RECORD];
}

function setRecord(root: Element, record: MenuRecord): void {
  Object.assign(root, { [RECORD]: record });
}

/** One menu's upgrade, from its start until it is destroyed or fails. */
export class ManagedUpgrade {
  #upgrade?: Upgrade;
  readonly #report: Report;
  readonly #lateStart = new MutationObserver(() => this.#restartIfStarted());

  constructor(
    private readonly found: FoundMenu,
    private readonly options: object,
  ) {
    this.#report = errorReporter(emitter(found.root));
  }

  get focusNote(): FocusNote | undefined {
    return this.#upgrade?.focusNote;
  }

  restoreFocus(note: FocusNote): void {
    this.#upgrade?.restoreFocus(note);
  }

  /** Never throws: a menu that cannot be upgraded is put back, and raises one `menu-error`. */
  start(): UpgradedMenu | undefined {
    const { root, read } = this.found;
    const report = this.#report;
    try {
      const served = read();
      const options = {
        ...checkOptions(this.options, report),
        ...checkOptions(optionsOn(root), report),
      };
      this.#upgrade = new Upgrade(served, {
        options,
        report,
        onFailure: (error) => this.#fail(error),
      });
      const menu = recordOf(root)?.menu ?? {
        element: root,
        items: [],
        destroy: () => this.destroy(),
      };
      setRecord(root, { menu: Object.assign(menu, { items: this.#upgrade.items }), served });
      this.#upgrade.start();
      const [first] = served.items;
      if (first) this.#lateStart.observe(first.cell, { attributeFilter: ['role'] });
    } catch (error) {
      this.#fail(error);
    }
    return recordOf(root)?.menu;
  }

  destroy(): void {
    if (this.#upgrade) this.#stop({});
  }

  #stop(record: MenuRecord): void {
    const upgrade = this.#upgrade;
    this.#upgrade = undefined;
    this.#lateStart.disconnect();
    setRecord(this.found.root, record);
    upgrade?.stop();
  }

  #fail(error: unknown): void {
    this.#stop({ hasFailed: true });
    const reason = `upgrading it failed: ${messageOf(error).replace(/\.$/, '')}`;
    this.#report(
      'upgrade',
      (error instanceof MenuError ? error : refusal(this.found.root, reason)).message,
    );
  }

  /** A List script that starts after the upgrade arms the menu again, and adds its roles to ours. */
  #restartIfStarted(): void {
    const { root } = this.found;
    const bar = root.firstElementChild;
    if (!bar?.matches('.static[tabindex]')) return;
    const { role } = bar;
    this.#stop({ menu: recordOf(root)?.menu });
    bar.setAttribute('role', role?.split(' ').at(-1) ?? '');
    this.start();
  }
}
