import type { Stop } from '../dom/events.js';
import { linkUrlOf } from '../dom/link-url.js';
import { isSetByMenu } from '../model/items/link-attributes.js';
import { LINK_BINDING, type LinkBinding } from '../model/items/link-binding.js';
import type { MenuItem } from '../model/items/item.js';
import { isText, type Values } from './element-props.js';
import { addLinkFields, applyStyle, eventOf, type LinkProps } from './link-props.js';

const forwardedClicks = new WeakSet<Event>();

/** True for the click that a link child gets when its item is chosen. */
export function isForwardedClick(event: Event): boolean {
  return forwardedClicks.has(event);
}

/** What a link child has for its item's link, besides its URL. */
function propsOfAnchor({ attributes, className, title }: HTMLAnchorElement): LinkProps {
  const free = [...attributes].filter(({ name }) => !isSetByMenu(name));
  return {
    attributes: Object.fromEntries(free.map(({ name, value }) => [name, value])),
    className,
    title,
    handlers: {},
  };
}

function styleOfAnchor({ style }: HTMLAnchorElement): Values {
  return Object.fromEntries(Array.from(style, (name) => [name, style.getPropertyValue(name)]));
}

/** Any value that is no text counts by its type alone, as JSON may refuse it. */
function comparable(values: Values): unknown[] {
  return Object.entries(values).map(([name, value]) => [
    name,
    isText(value) ? value : typeof value,
  ]);
}

/**
 * Brings an item component's props to the link that the menu draws. A link among its children, such as
 * a router's, stays out of the page: the menu's link takes its attributes, and passes clicks on to it.
 */
export class ItemLink implements LinkBinding {
  #props: LinkProps = { attributes: {}, handlers: {} };
  #anchor?: HTMLAnchorElement;
  #link?: HTMLElement;
  #styled: string[] = [];
  #listeners: Stop[] = [];
  #signature = '';

  /** `adaptEvent` gives a handler the kind of event that it expects in its framework. */
  constructor(private readonly adaptEvent: (event: Event) => unknown = (event) => event) {}

  /** The menu reads its items again only if the link has to change. */
  update(element: Element, props: LinkProps, anchor: HTMLAnchorElement | undefined): void {
    this.#props = props;
    this.#anchor = anchor;
    const { attributes, style = {}, handlers, ...texts } = props;
    const records = [attributes, style, handlers].map(comparable);
    const signature = JSON.stringify([records, texts, anchor?.outerHTML]);
    if (signature === this.#signature) return;
    this.#signature = signature;
    if (this.#link) this.#listen(this.#link);
    Reflect.set(element, LINK_BINDING, this);
  }

  amend(item: MenuItem & Values): void {
    const anchor = this.#anchor;
    if (anchor) {
      item.navigateUrl = linkUrlOf(anchor);
      if (anchor.target) item.target = anchor.target;
      if (anchor.rel) item.rel = anchor.rel;
      addLinkFields(item, propsOfAnchor(anchor));
    }
    addLinkFields(item, this.#props);
  }

  attach(link: HTMLElement): void {
    if (link !== this.#link) {
      this.#link = link;
      this.#styled = [];
      this.#listen(link);
    }
    for (const name of this.#styled) link.style.removeProperty(name);
    const style = { ...(this.#anchor && styleOfAnchor(this.#anchor)), ...this.#props.style };
    this.#styled = applyStyle(link, style);
  }

  follow(): boolean {
    const box = this.#anchor?.parentNode;
    if (!box) return false;
    let isTaken = true;
    // This listener comes after the framework's. If no router has the click, the menu follows the link.
    const finish = (event: Event): void => {
      isTaken = event.defaultPrevented;
      event.preventDefault();
    };
    const click = new MouseEvent('click', { bubbles: true, cancelable: true });
    forwardedClicks.add(click);
    box.addEventListener('click', finish);
    this.#anchor?.dispatchEvent(click);
    box.removeEventListener('click', finish);
    return isTaken;
  }

  #listen(link: HTMLElement): void {
    for (const stop of this.#listeners) stop();
    this.#listeners = Object.keys(this.#props.handlers).map((prop) => {
      const [type, options] = eventOf(prop);
      const listener = (event: Event): void => this.#handle(prop, event);
      link.addEventListener(type, listener, options);
      return () => link.removeEventListener(type, listener, options);
    });
  }

  /** Vue gives an array where several handlers listen for one event. */
  #handle(prop: string, event: Event): void {
    for (const handler of [this.#props.handlers[prop]].flat()) {
      if (typeof handler === 'function')
        Reflect.apply(handler, undefined, [this.adaptEvent(event)]);
    }
  }
}
