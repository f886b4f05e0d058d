import { keysOf } from '../../../src/model/values/names.js';
import { gradientCss, HALFWAY, type Gradient } from './gradient.js';

/** Each surface's variable prefix, and its name in the editor. */
export const SURFACES = {
  bar: 'Bar',
  item: 'Item',
  hover: 'Hover',
  selected: 'Selected',
  popout: 'Pop-out',
  scroller: 'Scroller',
};

export type Surface = keyof typeof SURFACES;

/** The surfaces that have a gradient. The others keep the default theme's look. */
export type Design = Partial<Record<Surface, Gradient>>;

function blend(textColor: string, ...colors: string[]): Gradient {
  const stops = colors.map((color, index) => ({
    color,
    position: (index * 100) / (colors.length - 1),
    midpoint: HALFWAY,
  }));
  const shape = { shape: 'linear', angle: 100, center: 10, repeats: false, period: 24 } as const;
  return { ...shape, mirrors: true, stops, textColor };
}

export function startingGradient(surface: Surface): Gradient {
  if (surface === 'selected') return blend('#1b1140', '#ffe9a8', '#ffc53d');
  if (surface === 'hover') return blend('#ffffff', '#1b1140', '#5a1250');
  return blend('#ffffff', '#4a25d0', '#b81d77', '#c8401e');
}

export function designCss(design: Design): string {
  // These two follow the text, so they suit whatever it stands on.
  const declarations = new Map([
    ['focus-color', 'currentColor'],
    ['disabled-color', 'color-mix(in srgb, currentColor 75%, transparent)'],
  ]);
  for (const surface of keysOf(SURFACES)) {
    const gradient = design[surface];
    if (!gradient) continue;
    declarations.set(`${surface}-background`, gradientCss(gradient));
    // An item has no color of its own: it takes the bar's.
    declarations.set(`${surface === 'item' ? 'bar' : surface}-color`, gradient.textColor);
  }
  const lines = Array.from(declarations, ([name, value]) => `  --asp-menu-${name}: ${value};\n`);
  return `.my-menu {\n${lines.join('')}}`;
}
