import { classNames } from '../../dom/attributes.js';
import { isRtl } from '../../dom/tree.js';
import { barAria } from '../../model/rows/aria.js';
import type { Bar } from '../../model/rows/bar.js';
import type { BarMeasures } from '../../features/overflow/fitting.js';
import type { BarFrame, FramedSection, Layout } from '../layout/layout.js';
import { disabledClass } from '../rows/row-attributes.js';
import { styled, type DrawContext } from '../context.js';

/** The static levels, and the root around them. */
export class BarView {
  readonly frame: BarFrame;
  #sections: FramedSection[] = [];

  constructor(readonly layout: Layout) {
    this.frame = layout.newBar();
  }

  draw(context: DrawContext, bar: Bar, sections: FramedSection[]): HTMLElement {
    const outer = context.cascade.root();
    const inner = context.cascade.list({ level: 1, isDynamic: false });
    this.#sections = sections;
    this.frame.draw(
      {
        'data-part': 'root',
        class: classNames(outer.classes, disabledClass(bar.disabledMark)),
        ...styled(context, outer.css),
      },
      {
        id: `${context.id}_items`,
        'data-part': 'bar',
        'data-across': bar.orientation === 'horizontal' && '',
        class: classNames('level1 static', inner.classes),
        ...barAria(bar),
        ...styled(context, inner.css),
      },
      sections,
      bar.orientation === 'horizontal',
    );
    return this.frame.root;
  }

  /** Of a bar whose last row is the "More" item. */
  measure(): BarMeasures | undefined {
    const { bar } = this.frame;
    const frames = this.#sections.flatMap(({ rows }) => rows);
    const boxes = frames.map(({ cell }) => cell.getBoundingClientRect());
    const more = boxes.pop();
    if (!boxes.length || !more?.width) return undefined;

    const rtl = this.layout.isRtl?.(bar) ?? isRtl(bar);
    const style = getComputedStyle(bar);
    const endOf = (box: DOMRect): number => (rtl ? -box.left : box.right);
    return {
      rows: boxes.map((box) => ({ top: box.top, bottom: box.bottom, end: endOf(box) })),
      moreWidth: more.width + (parseFloat(style.columnGap) || 0),
      limit:
        endOf(bar.getBoundingClientRect()) -
        parseFloat(style.paddingInlineEnd) -
        parseFloat(style.borderInlineEndWidth),
    };
  }
}
