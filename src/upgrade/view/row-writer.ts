import { isRtl } from '../../dom/tree.js';
import { controlAria, submenuAria, toggleAria, type Attributes } from '../../model/rows/aria.js';
import type { Row } from '../../model/rows/row.js';
import type { Submenu } from '../../model/rows/submenu.js';
import { Edits } from '../edits.js';
import type { OriginalScript } from '../originals/original-script.js';
import { isHeading, type ServedItem } from '../read/served-menu.js';

const TOGGLE_SHIFT = '--asp-menu-toggle-shift';

/** Lays the toggle over the end of its item's link. */
function moveOnto(toggle: HTMLElement, link: HTMLElement): void {
  toggle.style.removeProperty(TOGGLE_SHIFT);
  const box = link.matches('td>a') ? (link.closest('tr') ?? link) : link;
  const [from, to] = [toggle.getBoundingClientRect(), box.getBoundingClientRect()];
  const x = isRtl(link) ? to.left - from.left : to.right - from.right;
  const y = to.top + (to.height - from.height) / 2 - from.top;
  toggle.style.setProperty(TOGGLE_SHIFT, `${x}px ${y}px`);
}

/** The button that opens the branch of a link in the disclosure pattern. */
function createToggle(link: HTMLElement): HTMLElement {
  const toggle = link.ownerDocument.createElement('button');
  // Any other type would submit the page's form.
  toggle.type = 'button';
  toggle.dataset.part = 'toggle';
  toggle.addEventListener('focus', () => moveOnto(toggle, link));
  return toggle;
}

/** Writes each row's roles, states and hover style onto the server's elements. */
export class RowWriter {
  readonly #written = new Map<HTMLElement, Attributes>();
  readonly #toggles = new Map<ServedItem, HTMLElement>();
  readonly #highlights = new Map<ServedItem, Edits>();
  #idCount = 0;

  constructor(
    private readonly root: HTMLElement,
    private readonly original: OriginalScript,
    private readonly edits: Edits,
  ) {
    edits.onUndo(() => {
      for (const toggle of this.#toggles.values()) toggle.remove();
      for (const highlight of this.#highlights.values()) highlight.undo();
    });
  }

  toggleOf(item: ServedItem): HTMLElement | undefined {
    return this.#toggles.get(item);
  }

  /** `shows` is false for a row in a closed branch, which a stylesheet may only have moved away. */
  writeRow(item: ServedItem, row: Row, shows: boolean): void {
    const { control, branch } = item;
    const branchId = row.opens && branch ? this.#idOf(branch) : '';
    const tabStop = shows ? {} : { tabindex: -1 };
    if (!row.isInMenu && item.cell !== control) this.#write(item.cell, { role: 'listitem' });
    if (row.kind === 'separator') {
      // A menu may hold no heading. The items under one are described by its text instead.
      const role = isHeading(control) ? 'none' : 'separator';
      this.#write(control, { role: row.isInMenu && role, tabindex: false });
      return;
    }
    // The server's link cannot become the button or the link that the pattern asks for.
    const isNative = row.control.element === 'link' && control.matches('a[href]');
    const aria = controlAria(row, branchId);
    aria.role ??= !isNative && row.control.element;
    if (row.branchHint && !item.toolTip) aria.title = row.branchHint;
    this.#write(control, { ...aria, ...tabStop });

    const toggle = this.#setToggle(item, row.control.hasToggle);
    if (toggle) this.#write(toggle, { ...toggleAria(row, branchId), ...tabStop });
  }

  writeBranch(
    { control }: ServedItem,
    branch: HTMLElement,
    submenu: Submenu,
    { isOpen, isAccordion }: { isOpen: boolean; isAccordion: boolean },
  ): void {
    this.#write(branch, {
      ...submenuAria(submenu, submenu.role ? this.#idOf(control) : ''),
      'data-part': 'popout',
      'data-asp-accordion': isAccordion && '',
      'aria-hidden': !isOpen && 'true',
      // A browser makes what scrolls a tab stop.
      tabindex: isOpen && submenu.role ? -1 : false,
    });
  }

  /** The rows of a branch that always shows belong to the list around it. */
  writeAlwaysShownBranch(branch: HTMLElement, cellRole: 'none' | undefined): void {
    this.#write(branch, { role: cellRole });
  }

  /** For an item that the page hides. */
  removeTabStop({ control }: ServedItem): void {
    this.#write(control, { ...this.#written.get(control), tabindex: -1 });
  }

  highlight(item: ServedItem, isOn: boolean): void {
    const current = this.#highlights.get(item);
    if (isOn === !!current) return;
    current?.undo();
    this.#highlights.delete(item);
    if (!isOn) return;
    const edits = new Edits();
    this.#highlights.set(item, edits);
    this.original.highlight(item, edits);
  }

  #write(element: HTMLElement, attributes: Attributes): void {
    for (const name of Object.keys(this.#written.get(element) ?? {})) {
      if (!(name in attributes)) this.edits.reset(element, name);
    }
    this.#written.set(element, attributes);
    this.edits.set(element, attributes);
  }

  #idOf(element: HTMLElement): string {
    if (!element.id) this.edits.set(element, { id: this.#freeId() });
    return element.id;
  }

  #freeId(): string {
    const id = `${this.root.id || 'menu'}:upgrade:${++this.#idCount}`;
    return this.root.ownerDocument.getElementById(id) ? this.#freeId() : id;
  }

  #setToggle(item: ServedItem, isWanted: boolean): HTMLElement | undefined {
    let toggle = this.#toggles.get(item);
    if (isWanted && !toggle) {
      this.#toggles.set(item, (toggle = createToggle(item.control)));
      item.control.after(toggle);
    } else if (!isWanted && toggle) {
      toggle.remove();
      this.#toggles.delete(item);
    }
    return isWanted ? toggle : undefined;
  }
}
