import type { ReactiveController } from 'lit';
import { selfAndAncestors } from '../../dom/tree.js';
import { declarationListeners } from '../../elements/declaration-elements.js';
import type { Declarations, MarkupSource } from '../../elements/sources.js';
import { withoutRepeats, type Report } from '../../model/errors.js';
import type { IsRestated } from '../../model/state/selection.js';
import type { FeatureMenu } from '../feature.js';
import { itemsByElement, readDeclarations } from './declarations.js';
import { takeFocusFromList, takeHoverFromList } from './list-handover.js';
import { isPanelMoving } from './live-panel.js';
import { isView } from './markup-faults.js';

const EVERYTHING = { subtree: true, childList: true, attributes: true, characterData: true };

/**
 * Blazor's enhanced navigation never looks inside a template. It does replace an element whose
 * `data-permanent` differs from that in the new page.
 */
function markForBlazor(template: HTMLTemplateElement): void {
  if ('Blazor' in window) template.dataset.permanent ??= 'asp-menu';
}

/** True while the HTML parser may still be adding to the element: nothing in the page follows it yet. */
function isBeingParsed(element: Element): boolean {
  if (!element.isConnected || element.ownerDocument.readyState !== 'loading') return false;
  return !selfAndAncestors(element).some((ancestor) => ancestor.nextSibling);
}

/** Reads a menu's child elements, and follows their changes. It moves none but a panel that shows. */
export class ChildSource implements MarkupSource, ReactiveController {
  readonly #observer = new MutationObserver((records) => this.#notice(records));
  readonly #report: Report;
  #declarations?: Declarations;
  #writes: MutationRecord[] = [];
  #awaitsParser = false;

  constructor(private readonly menu: FeatureMenu) {
    this.#report = withoutRepeats(menu.report);
    menu.host.addController(this);
    declarationListeners.set(menu.element, this.#changed);
  }

  get declarations(): Declarations {
    if (!this.#declarations) {
      const { element: host } = this.menu;
      this.#observer.disconnect();
      this.#observer.observe(host, { childList: true });
      // The view is left out, as it changes with every key.
      for (const child of host.querySelectorAll(':scope>:not(.asp-menu-view)')) {
        this.#observer.observe(child, EVERYTHING);
        for (const template of [child, ...child.querySelectorAll('template')]) {
          if (!(template instanceof HTMLTemplateElement)) continue;
          markForBlazor(template);
          this.#observer.observe(template.content, EVERYTHING);
        }
      }
      this.#declarations = readDeclarations(host, this.#report);
    }
    return this.#declarations;
  }

  flush(): void {
    this.#notice(this.#observer.takeRecords());
    if (this.#awaitsParser) this.#changed();
  }

  readonly wasWritten: IsRestated = (item, field) =>
    this.#writes.some(
      ({ attributeName, target }) => attributeName === field && itemsByElement.get(target) === item,
    );

  forgetWrites(): void {
    this.#writes = [];
  }

  handOver(): void {
    takeFocusFromList(this.menu);
    takeHoverFromList(this.menu);
  }

  hostConnected(): void {
    // A script in <head> connects the menu before its children are parsed.
    this.menu.element.ownerDocument.addEventListener('DOMContentLoaded', this.#changed);
  }

  hostDisconnected(): void {
    this.menu.element.ownerDocument.removeEventListener('DOMContentLoaded', this.#changed);
  }

  readonly #changed = (): void => {
    this.#declarations = undefined;
    this.#awaitsParser = false;
    this.menu.invalidate();
  };

  #notice(records: MutationRecord[]): void {
    const isViewArriving = ({ addedNodes, removedNodes }: MutationRecord): boolean =>
      addedNodes.length === 1 && !removedNodes.length && isView(addedNodes[0]);
    if (records.every((record) => isViewArriving(record) || isPanelMoving(record))) return;
    this.#writes = this.#writes.concat(records);
    const { element } = this.menu;
    if (isBeingParsed(element)) {
      // The parser pauses before each item, so drawing now would draw the menu once for every item.
      this.#awaitsParser = true;
      this.#observer.observe(element.ownerDocument, { childList: true, subtree: true });
    } else this.#changed();
  }
}
