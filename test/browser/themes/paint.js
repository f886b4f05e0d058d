// axe gives up on text over a gradient, so these work out what is painted from computed styles.
const COLOR = /\b(?:rgba?|color|oklab|oklch|lab|lch)\([^()]*\)/g;

const canvas = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
const context = canvas.getContext('2d', { willReadFrequently: true });

const painted = new Map();

/** Paints `color` over an opaque one, and returns the opaque result. */
function over(color, backdrop, opacity = 1) {
  const key = `${color} ${backdrop} ${opacity}`;
  if (!painted.has(key)) painted.set(key, paint(color, backdrop, opacity));
  return painted.get(key);
}

function paint(color, backdrop, opacity) {
  for (const [fillStyle, globalAlpha] of [
    [backdrop, 1],
    [color, opacity],
  ]) {
    Object.assign(context, { fillStyle, globalAlpha }).fillRect(0, 0, 1, 1);
  }
  return `rgb(${context.getImageData(0, 0, 1, 1).data.slice(0, 3).join(', ')})`;
}

export function luminance(color) {
  const [red, green, blue] = over(color, '#fff')
    .match(/\d+/g)
    .map((byte) => byte / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function pageColor() {
  return getComputedStyle(document.documentElement).colorScheme === 'dark' ? '#121212' : '#fff';
}

/** Every opaque color behind an element's content: one for each gradient stop that shows. */
export function backdrops(element) {
  if (!element) return [pageColor()];
  const { backgroundColor, backgroundImage } = getComputedStyle(element);
  // A pop-out floats over whatever is there, so it must hide both extremes.
  const behind = element.matches(':popover-open')
    ? ['#000', '#fff']
    : backdrops(element.parentElement);
  const filled = behind.map((backdrop) => over(backgroundColor, backdrop));
  const stops = backgroundImage.match(COLOR) ?? ['transparent'];
  return [...new Set(filled.flatMap((backdrop) => stops.map((stop) => over(stop, backdrop))))];
}

function opacityOf(element) {
  return element ? getComputedStyle(element).opacity * opacityOf(element.parentElement) : 1;
}

/** The lowest contrast of `color`, the text's unless given, with anything behind the element. */
export function lowestContrast(element, color = getComputedStyle(element).color) {
  const ratios = backdrops(element).map((backdrop) => {
    const shown = over(color, backdrop, opacityOf(element));
    const levels = [shown, backdrop].map((each) => luminance(each) + 0.05);
    return Math.max(...levels) / Math.min(...levels);
  });
  return Math.min(...ratios);
}

/** The elements in `root` that show text of their own. */
export function textHolders(root) {
  return [...root.querySelectorAll('*')].filter(
    (element) =>
      element.checkVisibility() &&
      [...element.childNodes].some((node) => node instanceof Text && node.data.trim()),
  );
}
