import { renderBreadcrumbToString } from '../../../src/server/index.js';
import { addMarkup, addStyles, box, expect } from '../../support/browser.js';
import { SCHEMES, THEMES, useScheme } from '../themes/support.js';
import { mountBreadcrumb, mountShop, shopItems } from './support.js';

/** The boxes of the texts in an element, from its own corner. */
function textBoxes(element) {
  const origin = element.getBoundingClientRect();
  const walker = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const boxes = [];
  while (walker.nextNode()) {
    const range = element.ownerDocument.createRange();
    range.selectNodeContents(walker.currentNode);
    const { x, y, width, height } = range.getBoundingClientRect();
    if (width && /\w/.test(range)) boxes.push(x - origin.x, y - origin.y, width, height);
  }
  return boxes;
}

function expectSameBoxes(actual, expected) {
  expect(expected).not.to.eql([]);
  expect(actual).to.have.length(expected.length);
  actual.forEach((edge, index) =>
    expect(edge).to.be.closeTo(expected[index], 0.6, `${actual} / ${expected}`),
  );
}

async function loadTheme(theme) {
  if (theme !== 'default') addStyles((await import(`/styles/themes/${theme}.css?inline`)).default);
}

describe("a breadcrumb's look", () => {
  it('gives axe nothing to find, in any theme', async () => {
    for (const theme of [...THEMES, 'none', 'original']) {
      if (THEMES.includes(theme)) await loadTheme(theme);
      const trail = await mountShop({ theme, label: theme });
      await expect(trail.element).to.be.accessible();
    }
  });

  it("is a bar in a named theme's colors, light or dark", async () => {
    await loadTheme('dawn');
    const trail = await mountShop({ theme: 'dawn' });
    const colors = SCHEMES.map((scheme) => {
      useScheme(scheme);
      return getComputedStyle(trail.step('Home')).color;
    });
    expect(colors).to.eql(['rgb(44, 15, 53)', 'rgb(255, 246, 240)']);
    expect(getComputedStyle(trail.element.querySelector('ol')).backgroundImage).to.include(
      'gradient',
    );
  });

  for (const [dir, sign] of [
    ['ltr', 1],
    ['rtl', -1],
  ]) {
    it(`runs ${dir}, with arrows that point the way`, async () => {
      const trail = await mountShop({ dir });
      expect(Math.sign(box(trail.step('HDMI')).x - box(trail.step('Home')).x)).to.equal(sign);
      expect(getComputedStyle(trail.separators[0], '::before').rotate).to.equal(`${45 * sign}deg`);
    });
  }

  it('wraps where there is little room, even within a long word', async () => {
    const items = shopItems();
    items[0].text = 'Donaudampfschifffahrtsgesellschaftskapitän';
    const trail = await mountShop({ items });
    trail.stage.style.width = '150px';
    expect(trail.stage.scrollWidth).to.equal(150);
    expect(box(trail.step('HDMI')).top).to.be.above(box(trail.step('Audio/Video')).top);
  });

  for (const options of [
    {},
    { pathSeparator: '/', parentLevelsDisplayed: 2, pathDirection: 'current-to-root' },
    { theme: 'original' },
  ]) {
    it(`is the same before the script has run, with ${JSON.stringify(options)}`, async () => {
      const markup = renderBreadcrumbToString(shopItems(), { currentUrl: '/av/hdmi', ...options });
      // A frame has its own registry of elements, so the breadcrumb in it never upgrades.
      const frame = Object.assign(document.createElement('iframe'), {
        width: 700,
        srcdoc: `<!doctype html><link rel="stylesheet" href="/styles/base.css">${markup}`,
      });
      addMarkup().append(frame);
      await new Promise((resolve) => frame.addEventListener('load', resolve));
      const before = textBoxes(frame.contentDocument.querySelector('asp-breadcrumb'));
      expectSameBoxes(textBoxes((await mountBreadcrumb({ markup })).element), before);
    });
  }

  it('takes the four styles, of which the root and the current page add to node', async () => {
    const trail = await mountShop({
      markup: `<asp-breadcrumb path-separator=":">
        <asp-menu-style name="node" fore-color="Green" font-italic css-class="step"></asp-menu-style>
        <asp-menu-style name="root-node" fore-color="Red"></asp-menu-style>
        <asp-menu-style name="path-separator" fore-color="Blue"></asp-menu-style></asp-breadcrumb>`,
      menuStyles: { currentNode: { fontItalic: false, cssClass: 'here' } },
    });
    const looks = [...['Home', 'Cables', 'HDMI'].map(trail.step), trail.separators[0]].map(
      (part) => {
        const { color, fontStyle } = getComputedStyle(part);
        return [color, fontStyle, part.className];
      },
    );
    expect(looks).to.eql([
      ['rgb(255, 0, 0)', 'italic', 'step'],
      ['rgb(0, 128, 0)', 'italic', 'step'],
      ['rgb(0, 128, 0)', 'normal', 'here'],
      ['rgb(0, 0, 255)', 'normal', ''],
    ]);
  });

  it("is SiteMapPath's in the theme original, under a site's own rules", async () => {
    addStyles(`.page { width: 220px } .path { font: 13px serif; padding: 4px } .path a { margin: 3px }
      .path span { font-size: 1.1em } .page nav, .page ol, .page li { display: block; float: left; padding: 20px }
      .page li::before { content: 'x' }`);
    const steps = [
      '<a href="/">Home</a>',
      '<a href="/av">Audio/Video</a>',
      '<a>Cables</a>',
      'HDMI',
    ];
    const path = steps.map((step) => `<span>${step}</span>`).join('<span> &gt; </span>');
    const inPage = (html) => `<div class="page">You are here: ${html} (shop)</div>`;
    const original = addMarkup(inPage(`<span class="path">${path}</span>`)).firstChild;
    const { element } = await mountShop({
      markup: inPage('<asp-breadcrumb class="path" theme="original"></asp-breadcrumb>'),
    });
    expectSameBoxes(textBoxes(element.parentNode), textBoxes(original));
  });
});
