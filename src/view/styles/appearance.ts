import type { Feature } from '../../features/feature.js';
import type { PageOptions } from '../../model/options/menu-options.js';
import { plainCascade, type Cascade } from '../../model/styles/cascade.js';
import type { StyleSet } from '../../model/styles/styles.js';
import type { Layout } from '../layout/layout.js';
import { listLayout } from '../layout/list-layout.js';

/** The markup and the cascade that a theme is written for. */
export interface Appearance {
  theme: string;
  layout: Layout;
  cascade: Cascade;
  /** True when the page gives the text its color, so that a pop-out's background has to suit that. */
  takesPageColors: boolean;
}

export function chooseAppearance(
  features: readonly Feature[],
  options: PageOptions,
  styles: StyleSet,
): Appearance {
  // "original" is a feature, and "none" is the nearest thing to it.
  const theme = options.theme === 'original' ? 'none' : options.theme;
  const cascade = plainCascade(options.cssClass);
  return features.reduce<Appearance>(
    (usual, feature) => feature.appearance?.(usual, options, styles) ?? usual,
    { theme, layout: listLayout, cascade, takesPageColors: theme === 'none' },
  );
}
