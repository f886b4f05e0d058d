import { listen, type Stop } from '../dom/events.js';
import { selfAndAncestors } from '../dom/tree.js';
import { dependsOnRoom } from '../model/presentations/choose.js';
import { fitFor, type BarMeasures } from '../model/state/fitting.js';
import type { Fit, Outline } from '../model/state/outline.js';
import { runWhile } from './lifetime.js';
import type { Menu } from './menu.js';
import type { View } from './view.js';

export interface FittingView extends View {
  /** Lays out a trial bar, until the next update. Undefined when it takes no room. */
  measure(trial: Outline): BarMeasures | undefined;
}

/** Finds out how much of a horizontal bar fits, before the browser paints it. */
export function controlOverflow(menu: Menu<FittingView>): void {
  const { element, host, state, view } = menu;
  let measured: Outline | undefined;

  const isActive = (): boolean => dependsOnRoom(state.outline.options);

  function measure(): Fit {
    const { outline } = state;
    const trial = outline.withFit({ kept: Infinity });
    const measures = view.measure(trial);
    return measures ? fitFor(trial, measures, outline.fit) : {};
  }

  function refit(): void {
    measured = undefined;
    host.requestUpdate();
  }

  function watchRoom(): Stop {
    // A menu that shrinks to its content learns of new room only from an ancestor.
    const targets = selfAndAncestors(element);
    const widths = (): string =>
      [getComputedStyle(element).fontSize, ...targets.map((target) => target.clientWidth)].join();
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
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
    };
  }

  /** An image widens its item once it has loaded. */
  function watchImages(): Stop {
    const loaded = new Set<string>();
    const onLoad = ({ target }: Event): void => {
      const { src } = target as HTMLImageElement;
      if (!loaded.has(src)) refit();
      loaded.add(src);
    };
    return listen(view.roots, 'load', onLoad, { capture: true });
  }

  host.addController({
    hostUpdate() {
      const { outline } = state;
      if (measured?.tree === outline.tree && measured.options === outline.options) return;
      if (isActive() && element.isConnected) state.arrange(outline.withFit(measure()));
      else if (Object.keys(outline.fit).length) state.arrange(outline.withFit({}));
      measured = outline;
    },
  });

  runWhile(menu, isActive, () => [
    watchRoom(),
    watchImages(),
    listen(element.ownerDocument.fonts, 'loadingdone', refit),
  ]);
}
