import { idSelector } from '../dom/simulated-dom.js';
import { isElement, isShadowRoot, selfAndAncestors } from '../dom/tree.js';
import { quote, type Report } from '../model/errors.js';

function isSelector(text: string): boolean {
  try {
    new DocumentFragment().querySelector(text);
    return true;
  } catch {
    return false;
  }
}

/** The elements that `for` or `contextFor` names: by an id, or else by a selector. */
export class InvokerQuery {
  constructor(
    private readonly popup: Element,
    private readonly written: () => string,
  ) {}

  /** Worked out each time, as the element with that id may come later. */
  get selector(): string | undefined {
    const written = this.written().trim();
    if (!written) return undefined;
    return this.#isId(written) || !isSelector(written) ? idSelector(written) : written;
  }

  /** How far along an event's path the innermost of them lies, or -1. */
  indexIn(path: EventTarget[]): number {
    const { selector } = this;
    if (!selector) return -1;
    const root = this.popup.getRootNode();
    return path.findIndex(
      (step) => isElement(step) && step.matches(selector) && step.getRootNode() === root,
    );
  }

  check(name: string, report: Report): void {
    const written = this.written().trim();
    if (!written || isSelector(written) || this.#isId(written)) return;
    report(
      'invalid-option',
      `${name} cannot be ${quote(written)}, which is no element's id and no valid selector. Use one of the two.`,
    );
  }

  #isId(text: string): boolean {
    const root = this.popup.getRootNode();
    return !!(isShadowRoot(root) ? root : this.popup.ownerDocument).getElementById(text);
  }
}

/** The elements that open one pop-up. */
export interface Invokers {
  buttons: InvokerQuery;
  areas: InvokerQuery;
}

type Kind = keyof Invokers;

/** Those of every pop-up in the page. Of nested areas, only the innermost may answer. */
export const connectedInvokers = new Set<Invokers>();

function firstIndex(invokers: Invokers, path: EventTarget[], kinds: Kind[]): number {
  const indexes = kinds.map((kind) => invokers[kind].indexIn(path));
  return Math.min(...indexes.filter((index) => index >= 0));
}

export function isDisabled(invoker: Element): boolean {
  return (
    invoker.matches(':disabled') ||
    selfAndAncestors(invoker).some((each) => each.matches('[aria-disabled=true]'))
  );
}

/** The enabled button or area that an event is for, unless another pop-up has one within it. */
export function invokerOf(
  invokers: Invokers,
  event: Event,
  ...kinds: Kind[]
): HTMLElement | undefined {
  const path = event.composedPath();
  const index = firstIndex(invokers, path, kinds);
  const invoker = path[index];
  if (!isElement(invoker) || isDisabled(invoker)) return undefined;
  const hasInner = [...connectedInvokers].some((other) => firstIndex(other, path, kinds) < index);
  return hasInner ? undefined : invoker;
}

/** The button or area that a shortcut is for. A row whose menu button is disabled has no shortcuts. */
export function shortcutInvokerOf(invokers: Invokers, event: Event): HTMLElement | undefined {
  const invoker = invokerOf(invokers, event, 'buttons', 'areas');
  const { selector } = invokers.buttons;
  const buttons = invoker && selector ? [...invoker.querySelectorAll(selector)] : [];
  return buttons.length && buttons.every(isDisabled) ? undefined : invoker;
}
