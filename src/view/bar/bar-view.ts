import { classNames } from '../../dom/attributes.js';
import type { Children } from '../../dom/build.js';
import { barAria } from '../../model/rows/aria.js';
import type { Bar } from '../../model/rows/bar.js';
import type { BarFrame, FramedSection, Layout } from '../layout/layout.js';
import { disabledClass } from '../rows/row-attributes.js';
import { styled, type DrawContext } from '../context.js';

/** Puts a feature's own elements around the bar or beside it. */
export interface BarWrapper {
  /** Returns what takes the place of the elements that `drawInside` draws and returns. */
  wrap(context: DrawContext, bar: Bar, drawInside: () => Children): Children;
  /** Called in each update once its elements are in the page, before the pop-outs show. */
  show?(): void;
  /** Gives a page that it has made inert back at once, ahead of the next update. */
  closeModal?(): void;
}

/** The static levels, and the root around them. */
export class BarView {
  readonly frame: BarFrame;
  /** What it was last drawn with. */
  sections: FramedSection[] = [];

  constructor(readonly layout: Layout) {
    this.frame = layout.newBar();
  }

  draw(context: DrawContext, bar: Bar, sections: FramedSection[]): HTMLElement {
    const outer = context.cascade.root();
    const inner = context.cascade.list({ level: 1, isDynamic: false });
    const generated = styled(context, outer.css);
    this.sections = sections;
    this.frame.draw(
      {
        'data-part': 'root',
        class: classNames(outer.classes, disabledClass(bar.disabledMark)),
        ...generated,
        style: [generated.style, context.options.rootStyle].filter(Boolean).join(';') || undefined,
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
}
