import { isInView, runWhile } from '../../behavior/menu.js';
import { listen, type Stop } from '../../dom/events.js';
import { hasLayout } from '../../dom/simulated-dom.js';
import { selfAndAncestors, windowOf } from '../../dom/tree.js';
import { dependsOnRoom } from '../../model/options/options.js';
import type { Fit, Outline } from '../../model/state/outline.js';
import { defineFeature, type FeatureMenu } from '../feature.js';
import { fitFor, measureBar } from './measure.js';

/** In rem, as base.css has them. */
const BREAKPOINTS = { sm: 40, md: 48, lg: 64 };

/** Finds out how much of a horizontal bar fits, before the browser paints it. */
function controlOverflow(menu: FeatureMenu): undefined {
  const { element, host, state, view } = menu;
  let measured: Outline | undefined;
  let watched: { outline: Outline; stop: Stop } | undefined;

  const isActive = (): boolean => dependsOnRoom(state.outline.options);

  function narrowWindow(): MediaQueryList | undefined {
    const { collapseBelow } = state.outline.options;
    return (
      collapseBelow && windowOf(element).matchMedia(`(width < ${BREAKPOINTS[collapseBelow]}rem)`)
    );
  }

  function measure(): Fit {
    const { outline } = state;
    if (narrowWindow()?.matches) return { collapsed: true, expanded: outline.fit.expanded };
    if (!isActive()) return {};
    const trial = outline.withFit({ kept: Infinity });
    const bar = view.drawTrial(trial);
    const measures = bar && measureBar(bar);
    return measures ? fitFor(trial, measures, outline.fit) : {};
  }

  function refit(): void {
    measured = undefined;
    host.requestUpdate();
  }

  /** The widths that decide the fit. A menu that shrinks to its content learns of room only from an ancestor. */
  function widths(): Map<Element, number> {
    const { bar, fit } = state.outline;
    const rows = fit.collapsed ? [] : bar.flatMap((node) => view.controlsOf(node));
    const parts = [
      ...selfAndAncestors(element),
      ...rows,
      ...(view.menuButton ? [view.menuButton] : []),
    ];
    return new Map(parts.map((part) => [part, part.clientWidth]));
  }

  /** Translators, fonts and late stylesheets raise no common event, but each changes a width. */
  function watchWidths(): Stop {
    const known = widths();
    // A hover style may widen its row, and moving that row away would end the hover.
    const isHighlighted = (part: Element): boolean => {
      const node = view.nodeAt(part);
      return !!node && state.isHighlighted(node);
    };
    const observer = new ResizeObserver(() => {
      if ([...known].every(([part, width]) => part.clientWidth === width || isHighlighted(part)))
        return;
      // Fitting changes the sizes that are observed, which the browser would report as a loop.
      observer.disconnect();
      refit();
    });
    const frame = requestAnimationFrame(() => known.forEach((_, part) => observer.observe(part)));
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
    };
  }

  /** A row that does not show has no width to watch, and a stylesheet, font or image may change it. */
  function watchLoads(): Stop[] {
    const loaded = new Set<string>();
    const onLoad = ({ target }: Event): void => {
      const { localName, src } = target as HTMLImageElement;
      const isNewImage = isInView(view, target) && !loaded.has(src);
      if (isNewImage) loaded.add(src);
      if (isNewImage || localName === 'link' || localName === 'style') refit();
    };
    return [
      listen(element.getRootNode(), 'load', onLoad, { capture: true }),
      listen(element.ownerDocument.fonts, 'loadingdone', refit),
    ];
  }

  host.addController({
    hostUpdate() {
      const { outline } = state;
      if (measured?.tree === outline.tree && measured.options === outline.options) return;
      const fit = element.isConnected ? measure() : {};
      if (isActive() || Object.keys({ ...fit, ...outline.fit }).length)
        state.arrange(outline.withFit(fit));
      measured = outline;
    },
    hostUpdated() {
      const { outline } = state;
      if (watched?.outline === outline && element.isConnected) return;
      watched?.stop();
      watched = isActive() && element.isConnected ? { outline, stop: watchWidths() } : undefined;
      // Safari fires no loadingdone.
      const { fonts } = element.ownerDocument;
      if (watched && fonts.status === 'loading') void fonts.ready.then(refit);
    },
  });

  runWhile(menu, isActive, watchLoads);
  runWhile(
    menu,
    () => !!state.outline.options.collapseBelow && state.outline.options,
    () => [listen(narrowWindow() ?? [], 'change', refit)],
  );
}

export default defineFeature('overflow', {
  controller: (menu) => (hasLayout ? controlOverflow(menu) : {}),
});
