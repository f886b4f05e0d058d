import { create } from './build.js';

/** True when the element's text is nearer to white than to black, in whatever syntax it was given. */
export function hasLightText(element: Element): boolean {
  const { color } = getComputedStyle(element);
  // Mixing has the browser convert any color to "color(srgb R G B)".
  const probe = create('span');
  probe.style.setProperty('color', `color-mix(in srgb, ${color}, ${color})`, 'important');
  probe.style.setProperty('display', 'none', 'important');
  element.append(probe);
  const channels = getComputedStyle(probe).color.match(/-?[\d.]+(e-?\d+)?/g);
  probe.remove();
  const [red = 0, green = 0, blue = 0] = channels?.map(Number) ?? [];
  return red * 0.3 + green * 0.6 + blue * 0.1 > 0.58;
}
