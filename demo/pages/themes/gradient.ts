export interface Stop {
  /** As `#rrggbb`. */
  color: string;
  /** Percent along the gradient. */
  position: number;
  /** Where the blend into the next stop is half done, in percent of the way there. */
  midpoint: number;
}

export interface Gradient {
  shape: 'linear' | 'radial';
  /** Degrees, for a linear gradient. */
  angle: number;
  /** Percent from the left, for a radial gradient. */
  center: number;
  repeats: boolean;
  /** Pixels from one repeat to the next. */
  period: number;
  mirrors: boolean;
  stops: Stop[];
  textColor: string;
}

export const HALFWAY = 50;

function geometry({ shape, angle, center, mirrors }: Gradient): string {
  const mirrored = (amount: string): string => `var(--asp-menu-direction) * ${amount}`;
  if (shape === 'linear') return mirrors ? `calc(${mirrored(`${angle}deg`)})` : `${angle}deg`;
  const across = mirrors ? `calc(50% + ${mirrored(`${center - 50}%`)})` : `${center}%`;
  return `circle at ${across} 50%`;
}

function stopList({ stops, repeats, period }: Gradient): string[] {
  const round = (amount: number): number => Math.round(amount * 10) / 10;
  const place = (percent: number): string =>
    repeats ? `${round((percent * period) / 100)}px` : `${round(percent)}%`;
  const ordered = stops.toSorted((a, b) => a.position - b.position);
  return ordered.flatMap(({ color, position, midpoint }, index) => {
    const stop = `${color} ${place(position)}`;
    const next = ordered[index + 1];
    if (!next || midpoint === HALFWAY) return [stop];
    return [stop, place(position + ((next.position - position) * midpoint) / 100)];
  });
}

/** The gradient as a CSS value, one argument to a line. */
export function gradientCss(gradient: Gradient): string {
  const name = `${gradient.repeats ? 'repeating-' : ''}${gradient.shape}-gradient`;
  return `${name}(\n    ${[geometry(gradient), ...stopList(gradient)].join(',\n    ')}\n  )`;
}
