import type { Feature } from '../features/feature.js';
import type { PageOptions } from '../model/options/menu-options.js';
import type { Attributes } from '../model/rows/aria.js';
import type { RowDescriber } from '../model/rows/describe-row.js';
import type { Outline } from '../model/state/outline.js';
import type { Appearance } from './styles/appearance.js';
import type { Stylesheets } from './styles/stylesheets.js';

/** The menu that a view belongs to, for the parts that finish drawing later. */
export interface ViewHost {
  readonly element: HTMLElement;
  /** Has every row drawn and measured again. */
  readonly redraw: () => void;
  /** Holds `updateComplete` back until the work is done. */
  readonly waitFor: (work: Promise<unknown>) => void;
}

/** What the view draws with. It lasts as long as its outline. */
export interface DrawContext extends Appearance {
  readonly host: ViewHost;
  readonly features: readonly Feature[];
  /** The state's outline, or a trial outline that is only drawn to be measured. */
  readonly outline: Outline;
  readonly options: PageOptions;
  readonly rows: RowDescriber;
  readonly stylesheets: Stylesheets;
  readonly fontFamily: () => string;
  /** The start of every inner id. */
  readonly id: string;
}

export function idOf(context: DrawContext, { key }: { key: string }): string {
  return `${context.id}_${key}`;
}

export function branchIdOf(context: DrawContext, owner: { key: string }): string {
  return `${idOf(context, owner)}_items`;
}

export function styled(context: DrawContext, css: string): Attributes {
  return context.layout.styled(context, css);
}
