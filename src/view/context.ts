import type { PageOptions } from '../model/options/menu-options.js';
import type { Attributes } from '../model/rows/aria.js';
import type { RowDescriber } from '../model/rows/describe-row.js';
import type { Appearance } from './skins.js';
import type { Stylesheets } from './styles/stylesheets.js';

/** What the view draws with. It lasts as long as its outline. */
export interface DrawContext extends Appearance {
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
