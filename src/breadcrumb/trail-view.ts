import { classNames, setAttributes } from '../dom/attributes.js';
import { create, setChildren, setNode, setText } from '../dom/build.js';
import { listen } from '../dom/events.js';
import { activeElementNear, hasFocusWithin, holds, isNode } from '../dom/tree.js';
import { listElementOf } from '../features/child-elements/plain-list.js';
import { inlineControlCss } from '../model/styles/declarations.js';
import { describeSteps, stepAttributes, type Step } from '../model/breadcrumb/steps.js';
import type { ParsedStyle } from '../model/styles/styles.js';
import { ViewAttachment } from '../view/attachment.js';
import type { TrailReading } from './trail-source.js';

function styleAttributes(style: ParsedStyle = {}): Record<'class' | 'style', string | undefined> {
  return {
    class: classNames(style.cssClass),
    style: inlineControlCss(style) || undefined,
  };
}

/** What a server's list shows in a step besides text, such as an icon. */
function servedContent({ node: { item } }: Step): Node | undefined {
  const content: unknown = listElementOf.has(item) && item.content?.(item);
  return isNode(content) ? content : undefined;
}

/** The elements of one step. They last, so that focus and a translator's text do. */
class StepView {
  readonly entry = create('li', { 'data-part': 'step' });
  readonly #link = create('a');
  readonly #text = create('span');
  readonly #linkWrapper = create('span');
  readonly #separator = create('span');
  step?: Step;
  label: HTMLElement = this.#text;

  draw(step: Step, { options, styles }: TrailReading): void {
    const isOriginal = options.theme === 'original';
    // SiteMapPath wrote a link in a span for every parent, even for one with no URL.
    const isLink = !!step.link || (isOriginal && step.kind !== 'current');
    const label = isLink ? this.#link : this.#text;
    const style = { ...styles.get('node'), ...styles.get(`${step.kind}Node`) };
    setAttributes(label, { ...stepAttributes(step), ...styleAttributes(style) });
    const content = servedContent(step);
    if (content) setNode(label, content);
    else setText(label, step.text);

    setAttributes(this.#separator, {
      'data-part': 'path-separator',
      'aria-hidden': 'true',
      ...styleAttributes(styles.get('pathSeparator')),
    });
    setText(this.#separator, step.separator ?? '');

    const isWrapped = isOriginal && isLink;
    setChildren(this.#linkWrapper, [isWrapped && label]);
    setChildren(this.entry, [
      isWrapped ? this.#linkWrapper : label,
      step.separator !== '' && this.#separator,
    ]);
    this.step = step;
    this.label = label;
  }
}

/** Draws a trail as a `nav` with an `ol`. */
export class TrailView {
  readonly root = create('nav', { class: 'asp-menu-view' });
  readonly #list = create('ol');
  /** Stands for the span that held SiteMapPath's class, as the theme `original` resets the list. */
  readonly #classHolder = create('span');
  readonly #attachment: ViewAttachment;
  #steps: StepView[] = [];
  /** Outlasts the removal of the view by a framework that takes over a server's HTML. */
  #focused?: Element;

  constructor(private readonly host: HTMLElement) {
    this.#attachment = new ViewAttachment(host, this.root);
    listen(this.root, 'focusin', () => (this.#focused = activeElementNear(host) ?? undefined));
    listen(this.root, 'focusout', () => {
      queueMicrotask(() => {
        if (this.root.isConnected && !hasFocusWithin(this.root)) this.#focused = undefined;
      });
    });
  }

  stepAt(target: EventTarget | null): Step | undefined {
    return this.#steps.find(({ label }) => holds(label, target))?.step;
  }

  draw(reading: TrailReading): void {
    const { host, root } = this;
    const { options, menuOptions, trail } = reading;
    const focusedIndex = this.#focusedIndex();
    const steps = describeSteps(trail, options, menuOptions).filter(({ isShown }) => isShown);
    this.#steps = steps.map((step, index) => {
      const view = this.#steps[index] ?? new StepView();
      view.draw(step, reading);
      return view;
    });

    const cssClass = classNames(options.cssClass);
    const hasHolder = options.theme === 'original' && !!cssClass;
    setAttributes(root, {
      'aria-label': options.label || undefined,
      'data-asp-theme': options.theme,
      hidden: !steps.length && '',
    });
    setAttributes(this.#classHolder, { class: cssClass });
    setAttributes(this.#list, { 'data-part': 'trail', class: !hasHolder && cssClass });
    setChildren(
      this.#list,
      this.#steps.map(({ entry }) => entry),
    );
    setChildren(this.#classHolder, [hasHolder && this.#list]);
    setChildren(root, [hasHolder ? this.#classHolder : this.#list]);

    // A child list is hidden by the view being there.
    if (steps.length || host.querySelector(':scope>:is(ol,ul)')) this.#attachment.attach();
    else root.remove();
    this.#attachment.forgetChanges();
    if (focusedIndex >= 0) this.#keepFocus(focusedIndex);
  }

  /** The place of the step that has focus, in the view or in the server's list. Otherwise -1. */
  #focusedIndex(): number {
    const { host, root } = this;
    const active = activeElementNear(host);
    const hasFallen = !root.isConnected && active === host.ownerDocument.body;
    const entry = (hasFallen ? this.#focused : active)?.closest('li');
    if (!entry || !(holds(host, entry) || holds(root, entry))) return -1;
    return [...(entry.parentNode?.children ?? [])]
      .filter((each) => !each.matches('[hidden]'))
      .indexOf(entry);
  }

  /** A link that a router has followed turns into text, and focus would fall to the top of the page. */
  #keepFocus(index: number): void {
    const { label } = this.#steps[index] ?? this.#steps.at(-1) ?? {};
    if (!label || hasFocusWithin(this.root)) return;
    if (!label.hasAttribute('href')) {
      label.tabIndex = -1;
      label.addEventListener('blur', () => label.removeAttribute('tabindex'), { once: true });
    }
    label.focus({ preventScroll: true });
  }
}
