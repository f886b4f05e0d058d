import {
  activeElement,
  click,
  configurePage,
  expect,
  press,
  until,
} from '../../support/browser.js';
import { goTo, mountBreadcrumb, mountShop } from './support.js';

const WHOLE = ['Home', 'Audio/Video', 'Cables', 'HDMI'];

describe('a breadcrumb', () => {
  it('is a named list of the steps down to the current page', async () => {
    const trail = await mountShop();
    expect(trail.texts).to.eql(WHOLE);
    expect(trail.links).to.eql(['/', '/av']);
    expect(trail.element.querySelectorAll('nav[aria-label=Breadcrumb] > ol > li')).to.have.length(
      4,
    );
    expect(trail.step('HDMI').getAttribute('aria-current')).to.equal('page');
    expect(trail.separators.map((each) => each.ariaHidden)).to.eql(['true', 'true', 'true']);
    expect(trail.step('Home').title).to.equal('The front page');
  });

  it('shows nothing on a page that no item links to', async () => {
    const trail = await mountShop();
    await trail.set({ currentUrl: '/av/hdmi/2m' });
    expect(trail.element.childNodes).to.have.length(0);
  });

  it('ends in a link to the section of such a page, if asked to', async () => {
    const trail = await mountShop({ currentUrl: '/av/speakers/7', currentMatch: 'section' });
    expect(trail.links).to.eql(['/', '/av']);
    expect(trail.step('Audio/Video').getAttribute('aria-current')).to.equal('true');
  });

  it("takes SiteMapPath's options as attributes", async () => {
    const trail = await mountShop({
      markup: `<asp-breadcrumb path-separator=" « " path-direction="current-to-root"
        parent-levels-displayed="2" render-current-node-as-link label="You are here"></asp-breadcrumb>`,
    });
    expect(trail.element.textContent).to.equal('HDMI « Cables « Audio/Video');
    expect(trail.links).to.eql(['/av/hdmi', '/av']);
    expect(trail.element.querySelector('nav').ariaLabel).to.equal('You are here');

    await trail.set({ parentLevelsDisplayed: -1, showToolTips: false, pathSeparator: '' });
    expect(trail.step('Home').title).to.equal('');
    expect(trail.separators).to.eql([]);
  });

  it("follows the page's defaults, but not those that are a menu's own", async () => {
    const trail = await mountShop();
    await configurePage({ appRoot: '/shop', label: 'Main', pathSeparator: '|' });
    expect(trail.links[0]).to.equal('/shop/');
    expect(trail.element.querySelector('nav').ariaLabel).to.equal('Breadcrumb');
    expect(trail.element.textContent).not.to.include('|');
  });

  it('has no trail to a page that the user may not see', async () => {
    const trail = await mountShop({ currentUrl: '/staff', userRoles: [] });
    expect(trail.texts).to.eql([]);
    await trail.set({ userRoles: 'staff' });
    expect(trail.texts).to.eql(['Home', 'Staff']);
  });

  it('follows a router, and keeps focus on the step that was chosen', async () => {
    goTo('/av/hdmi');
    const trail = await mountShop({ currentUrl: '', navigate: goTo });
    trail.before.focus();
    await press('Tab', 'Tab', 'Enter');
    await until(() => trail.texts.length === 2);
    expect(location.pathname).to.equal('/av');
    expect(activeElement()).to.equal(trail.step('Audio/Video'));
    expect(trail.followed).to.eql([]);
  });

  it('leaves a click with a modifier to the browser', async () => {
    const routes = [];
    const trail = await mountShop({ navigate: (url, item) => routes.push([url, item.text]) });
    await click(trail.step('Home'), { modifiers: ['Control'] });
    await click(trail.step('Audio/Video'));
    expect(trail.followed).to.eql(['/']);
    expect(routes).to.eql([['/av', 'Audio/Video']]);
  });

  it('keeps text as text, and drops a link that would run script', async () => {
    const children = [{ text: 'Here', navigateUrl: '/here' }];
    const trail = await mountBreadcrumb({
      items: [{ text: '<b>Top</b>', navigateUrl: 'javascript:alert(1)', children }],
      currentUrl: '/here',
      pathSeparator: '<hr>',
    });
    expect(trail.element.textContent).to.equal('<b>Top</b><hr>Here');
    expect(trail.links).to.eql([]);
    expect(trail.errors).to.have.length(1);
  });

  it('names a misspelled attribute', async () => {
    const trail = await mountShop({
      markup: '<asp-breadcrumb PathSeparator=":"></asp-breadcrumb>',
    });
    expect(trail.errors.join()).to.include('Use "path-separator"');
  });

  it('reports bad input once, and goes on with what it had', async () => {
    const trail = await mountShop();
    const cycle = { text: 'Loop' };
    cycle.children = [cycle];
    await trail.set({ pathDirection: 'up', items: [cycle], menuStyles: { staticMenu: {} } });
    await trail.set({ label: 'Trail' });
    expect(trail.texts).to.eql(WHOLE);
    expect(trail.errors).to.have.length(3);
    expect(trail.errors.join()).to.match(/root-to-current.*rootNode.*cycle/);
  });
});
