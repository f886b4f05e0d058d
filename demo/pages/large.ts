import { html } from 'lit';
import type { AspMenu, MenuItem } from '../../src/index.js';
// In the bundle, so that the time shown counts no download.
import '../../src/features/search/index.js';
import { required } from '../site/dom.js';
import '../site/site.js';

const HUES = {
  Red: 0,
  Orange: 28,
  Yellow: 50,
  Lime: 85,
  Green: 140,
  Teal: 175,
  Azure: 205,
  Blue: 230,
  Violet: 268,
  Pink: 325,
};
const SATURATIONS = Array.from({ length: 27 }, (_, step) => 100 - step * 3);
const LIGHTNESSES = Array.from({ length: 36 }, (_, step) => 86 - step * 2);

const icon = ({ data }: MenuItem): unknown =>
  html`<span class="swatch" style="background: ${data}"></span>`;

function swatch(text: string, color: string, children?: MenuItem[]): MenuItem {
  return { text, data: color, icon, children };
}

const items = Object.entries(HUES).map(([name, hue]) => {
  const color = (saturation: number, lightness: number): string =>
    `hsl(${hue} ${saturation}% ${lightness}%)`;
  const strengths = SATURATIONS.map((saturation) => {
    const shades = LIGHTNESSES.map((light) => swatch(`${light}% light`, color(saturation, light)));
    return swatch(`${saturation}% strong`, color(saturation, 55), shades);
  });
  return swatch(name, color(90, 55), strengths);
});

function count(level: readonly MenuItem[] = []): number {
  return level.reduce((sum, item) => sum + 1 + count(item.children), 0);
}

const menu = required<AspMenu>('#colors');
menu.addEventListener('menu-change', ({ detail }) => {
  required('#paint').style.setProperty('--paint', String(detail.item.data));
});

new MutationObserver(() => {
  const rendered = menu.querySelectorAll('[data-part=item]').length;
  required('#rendered-count').textContent = String(rendered);
}).observe(menu, { childList: true, subtree: true });

required('#item-count').textContent = count(items).toLocaleString('en');
const start = performance.now();
menu.items = items;
await menu.updateComplete;
required('#render-time').textContent = `${Math.ceil(performance.now() - start)} ms`;
