import { addMarkup, expect, mountMenu } from '../../../support/browser.js';

const ROWS = `
  <li><a href="/"><b>New</b> books</a></li>
  <li>Music<ul><li><a href="/jazz">Jazz</a></li></ul></li>
  <li hidden><a href="/old">Old</a></li>
  <li><span>Films</span><ul><li><a href="/drama">Drama</a></li></ul></li>
  <li><button>Games</button><ul><li><a href="/chess">Chess</a></li></ul></li>`;

/** A frame has its own registry of elements, so the menu in it never upgrades. */
async function withoutScript(markup) {
  const frame = Object.assign(document.createElement('iframe'), {
    width: 700,
    srcdoc: `<!doctype html><link rel="stylesheet" href="/styles/base.css">${markup}`,
  });
  const loaded = new Promise((resolve) => frame.addEventListener('load', resolve));
  addMarkup().append(frame);
  await loaded;
  return frame.contentDocument.querySelector('asp-menu');
}

function boxesIn(menu, selector) {
  const origin = menu.getBoundingClientRect();
  return [...menu.querySelectorAll(selector)].flatMap((row) => {
    const { x, y, width, height } = row.getBoundingClientRect();
    return [x - origin.x, y - origin.y, width, height];
  });
}

describe('a handwritten list before the script runs', () => {
  for (const orientation of ['horizontal', 'vertical']) {
    it(`has the boxes of the ${orientation} menu that it becomes`, async () => {
      const markup = `<asp-menu orientation="${orientation}" current-url="none"><ul>${ROWS}</ul></asp-menu>`;
      const before = boxesIn(await withoutScript(markup), ':scope > ul > li:not([hidden])');
      const after = boxesIn((await mountMenu({ markup })).element, '[data-part=cell]');
      expect(before).to.have.length(16);
      before.forEach((edge, index) =>
        expect(after[index]).to.be.closeTo(edge, 1, `${before} / ${after}`),
      );
    });
  }
});
