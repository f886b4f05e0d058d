import NAMED_COLORS from 'color-name';

function channelsOf(color: string): readonly number[] | undefined {
  const name = color.toLowerCase();
  if (Object.hasOwn(NAMED_COLORS, name)) return NAMED_COLORS[name as keyof typeof NAMED_COLORS];
  if (/^#([\da-f]{3}){1,2}$/.test(name)) {
    const digits = name.length === 4 ? name.replace(/\w/g, '$&$&') : name;
    return digits.match(/\w\w/g)?.map((pair) => parseInt(pair, 16));
  }
  return /^rgb\((\d+), ?(\d+), ?(\d+)\)$/.exec(name)?.slice(1).map(Number);
}

/** NaN for a color that only a browser can work out. */
function luminance(color: string): number {
  const [red = NaN, green = NaN, blue = NaN] = (channelsOf(color) ?? [])
    .map((channel) => channel / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The WCAG contrast ratio of two colors, from 1 to 21. */
export function contrast(first: string, second: string): number {
  const ratio = (luminance(first) + 0.05) / (luminance(second) + 0.05);
  return Math.max(ratio, 1 / ratio);
}
