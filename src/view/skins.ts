import { OnDemand } from '../dom/on-demand.js';
import type { Report } from '../model/errors.js';
import type { PageOptions } from '../model/options/menu-options.js';
import { isTableMode } from '../model/options/options.js';
import type { Cascade } from '../model/styles/cascade.js';
import { StyleCascade } from '../features/menu-styles/style-cascade.js';
import type { StyleSet } from '../model/styles/styles.js';
import type { Layout } from './layout/layout.js';
import { listLayout } from './layout/list-layout.js';
import { tableLayout } from '../features/table/table-layout.js';

/** The markup and the cascade that a theme is written for. */
export interface Appearance {
  theme: string;
  layout: Layout;
  cascade: Cascade;
  /** Rules that only this skin needs. */
  css?: string;
  /** True when the page gives the text its color, so that a pop-out's background has to suit that. */
  takesPageColors: boolean;
}

const original = new OnDemand(
  'draws the theme "original"',
  () => import('../features/original-theme/index.js'),
);

/** What to wait for before drawing with these options, if anything. */
export function loadSkin({ theme }: PageOptions, report: Report): Promise<void> | undefined {
  return theme === 'original' && !original.module ? original.load(report) : undefined;
}

export function chooseSkin(options: PageOptions, styles: StyleSet): Appearance {
  const isOriginal = options.theme === 'original';
  if (isOriginal && original.module) return original.module.originalSkin(options, styles);
  // The nearest thing to it, for as long as its code is missing.
  const theme = isOriginal ? 'none' : options.theme;
  return {
    theme,
    layout: isTableMode(options) ? tableLayout : listLayout,
    cascade: new StyleCascade(styles, options),
    takesPageColors: theme === 'none',
  };
}
