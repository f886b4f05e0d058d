import { hasLayout } from '../../dom/simulated-dom.js';
import { nextTask } from '../../dom/timing.js';
import type { BodyView } from '../../view/branches/body.js';
import { defineFeature } from '../feature.js';
import { RowBatches } from './row-batches.js';

/** Draws the rows in sight at once, and the rest of a long pop-out in later tasks. */
function inBatches(inner: BodyView, redraw: () => void): BodyView {
  const batches = new RowBatches();
  let isDrawingRest = false;

  async function drawRest(): Promise<void> {
    isDrawingRest = true;
    while (!batches.isComplete) {
      await nextTask();
      if (!inner.element.matches(':popover-open')) break;
      batches.advance();
      redraw();
    }
    isDrawingRest = false;
  }

  return {
    ...inner,
    draw(context, submenu, owner, rows) {
      const { body, place } = submenu;
      // In the page's flow, rows that came later would move the page.
      if (body.kind !== 'rows' || place === 'inline' || !hasLayout) {
        batches.complete();
        return inner.draw(context, submenu, owner, rows);
      }
      const sections = batches.due(context, body.sections);
      if (!batches.isComplete && !isDrawingRest) context.host.waitFor(drawRest());
      return inner.draw(context, { ...submenu, body: { ...body, sections } }, owner, rows);
    },
    drawNow(nodes) {
      if (!nodes.some((node) => batches.isAwaited(node))) return;
      batches.complete();
      redraw();
    },
  };
}

export default defineFeature('long-pop-outs', { wrapBody: inBatches });
