import { Outline, type Fit } from '../model/state/outline.js';
import type { MenuTree } from '../model/items/tree.js';
import { isRtl, selfAndAncestors } from './dom.js';
import { listen, runWhile } from './effects.js';
import type { Menu } from './menu.js';

/** Finds out how much of a horizontal bar fits, before the browser paints it. */
export function controlOverflow({ host, state, view }: Menu): void {
  let measured: MenuTree | undefined;

  function isActive(): boolean {
    const { overflow, orientation, submenuLayout } = state.outline.options;
    return overflow !== 'wrap' && orientation === 'horizontal' && submenuLayout === 'popout';
  }

  /** Lays out every row and the "More" item, and sees where the line breaks. */
  function measure(): Fit {
    const { tree, options, fit } = state.outline;
    const trial = new Outline(tree, { kept: Infinity });
    // A trial that is shorter than an open accordion would make the page lose its scroll position.
    view.element.style.minHeight = `${view.element.offsetHeight}px`;
    view.renderBar(trial);
    const bar = view.element.querySelector('[data-part~=bar]');
    const cells = [...(bar?.querySelectorAll('[data-part=cell]:not([data-part=popout] *)') ?? [])];
    const boxes = cells.map((cell) => cell.getBoundingClientRect());
    const more = boxes.pop();
    const [first] = boxes;
    if (!bar || !first || !more?.width) return {};

    const rtl = isRtl(bar);
    const style = getComputedStyle(bar);
    const endOf = (box: DOMRect): number => (rtl ? -box.left : box.right);
    const limit =
      endOf(bar.getBoundingClientRect()) -
      parseFloat(style.paddingInlineEnd) -
      parseFloat(style.borderInlineEndWidth);
    const countFitting = (reserve: number): number =>
      boxes.findIndex((box) => box.top >= first.bottom - 1 || endOf(box) + reserve > limit + 0.5);

    if (countFitting(0) < 0) return {};
    if (options.overflow === 'collapse') return { collapsed: true, expanded: fit.expanded };
    let kept = countFitting(more.width + (parseFloat(style.columnGap) || 0));
    // A heading goes with its items.
    while (trial.bar[kept - 1]?.fields.type === 'heading') kept--;
    return { kept };
  }

  function refit(): void {
    measured = undefined;
    host.requestUpdate();
  }

  host.addController({
    hostUpdate() {
      const { tree, fit } = state.outline;
      if (measured === tree) return;
      if (isActive() && host.isConnected) state.arrange(tree, measure());
      else if (Object.keys(fit).length) state.arrange(tree, {});
      measured = tree;
    },
    hostUpdated() {
      view.element.style.minHeight = '';
    },
  });

  runWhile(host, isActive, () => {
    // A menu that shrinks to its content learns of new room only from an ancestor.
    const targets = selfAndAncestors(host);
    const widths = (): string =>
      [getComputedStyle(host).fontSize, ...targets.map((target) => target.clientWidth)].join();
    let known = widths();
    let frame = 0;
    const observe = (): void => targets.forEach((target) => observer.observe(target));
    const observer = new ResizeObserver(() => {
      if (known === widths()) return;
      // Fitting changes the sizes that are observed, which the browser would report as a loop.
      observer.disconnect();
      frame = requestAnimationFrame(observe);
      refit();
      void host.updateComplete.then(() => (known = widths()));
    });
    observe();
    // An image widens its item once it has loaded.
    const loaded = new Set<string>();
    const onLoad = ({ target }: Event): void => {
      const { src } = target as HTMLImageElement;
      if (!loaded.has(src)) refit();
      loaded.add(src);
    };
    return [
      listen(view.element, 'load', onLoad, true),
      listen(host.ownerDocument.fonts, 'loadingdone', refit),
      () => {
        observer.disconnect();
        cancelAnimationFrame(frame);
      },
    ];
  });
}
