import { upgradeMenus } from '../../../src/upgrade/index.js';
import { addMarkup, expect, serveMenu, siteItems } from '../../support/browser.js';
import { servedList } from '../../support/served/markup.js';
import { siteMapPath } from '../../support/served/other-markup.js';

const HOME = '<a href="/home">Home</a>';
const MUSIC = '<a href="/music">Music</a>';
const HERE = `<a href="${location.href}">Jazz</a>`;

function upgraded(markup, options) {
  const stage = addMarkup(markup);
  upgradeMenus(stage, options);
  return stage;
}

const textsOf = (stage, selector) =>
  [...stage.querySelectorAll(selector)].map(({ textContent }) => textContent.trim());
const labelsIn = (stage) =>
  [...stage.querySelectorAll('[role=navigation]')].map(({ ariaLabel }) => ariaLabel);

describe('a SiteMapPath', () => {
  for (const [name, steps, options] of [
    ['as it comes', [HOME, MUSIC, 'Jazz']],
    ['with no id', [HOME, MUSIC, 'Jazz'], { id: '' }],
    ['with no skip link', [HOME, MUSIC, 'Jazz'], { hasSkipLink: false }],
    ['with a step that has no URL', [HOME, '<a>Music</a>', 'Jazz']],
    ['with the current page as a link', [HOME, MUSIC, HERE]],
    ['behind a rewritten URL', [HOME, MUSIC, '<a href="/jazz">Jazz</a>']],
    ['from current to root', ['Jazz', MUSIC, HOME]],
    ['of links from current to root', [HERE, MUSIC, HOME]],
    ['of one step', ['Jazz']],
  ]) {
    it(`${name} is a landmark with a current page and silent separators`, async () => {
      const stage = upgraded(siteMapPath(steps, options));
      expect(labelsIn(stage)).to.eql(['Breadcrumb']);
      expect(textsOf(stage, '[aria-current=page]')).to.eql(['Jazz']);
      expect(textsOf(stage, '[aria-hidden=true]')).to.eql(steps.slice(1).map(() => '>'));
      await expect(stage).to.be.accessible();
    });
  }

  it('takes its own label, or else that of the options', () => {
    const own = siteMapPath([HOME, 'Jazz'], { id: 'Own', attributes: 'data-asp-label="Hier"' });
    const stage = upgraded(own + siteMapPath([HOME, 'Jazz']), { breadcrumbLabel: 'Pfad' });
    expect(labelsIn(stage)).to.eql(['Hier', 'Pfad']);
  });

  it("is no second landmark within the site's own", () => {
    const stage = upgraded(`<nav aria-label="Trail">${siteMapPath([HOME, 'Jazz'])}</nav>`);
    expect([labelsIn(stage), textsOf(stage, '[aria-current]')]).to.eql([[], ['Jazz']]);
  });

  it('is upgraded after a refresh of its UpdatePanel', async () => {
    const menu = await (await serveMenu(servedList(siteItems()))).upgrade();
    window.refreshPanel(menu.element, { html: siteMapPath([HOME, 'Jazz']), script: '' });
    expect(labelsIn(menu.element)).to.eql(['Breadcrumb']);
  });

  for (const [name, markup] of Object.entries({
    'that opts out': siteMapPath([HOME, 'Jazz'], { attributes: 'data-asp-upgrade="false"' }),
    'is not seen in a row of links, which': siteMapPath([HOME, MUSIC], { hasSkipLink: false }),
    'is not seen in a span around a menu, which': `<span id="Box"><a href="#Nav_SkipLink"></a><span>Text</span><a id="Nav_SkipLink"></a><p></p></span>`,
  })) {
    it(`${name} is left alone`, () => {
      expect(upgraded(markup).innerHTML).to.equal(addMarkup(markup).innerHTML);
    });
  }
});
