// test/e2e/upgrade-phone.test.js has the built files, and the zooming of a phone.
import {
  addMarkup,
  box,
  click,
  DIRECTIONS,
  expect,
  inBothUpgrades,
  isShown,
  press,
  setViewport,
  settle,
  siteItems,
  until,
} from '../../support/browser.js';

const shadow = () => document.querySelector('asp-menu-phone')?.shadowRoot;
const rows = () => [...shadow().querySelectorAll('dialog [data-part=item]')];
const texts = () => rows().map(({ textContent }) => textContent.trim());

async function finishAnimations() {
  await settle();
  for (const animation of shadow().getAnimations()) animation.finish();
}

async function choose(text) {
  await until(() => texts().includes(text));
  await finishAnimations();
  await click(rows()[texts().indexOf(text)]);
}

inBothUpgrades('the drawer for phones', (mount) => {
  async function openDrawer(options) {
    await setViewport({ width: 600, height: 600 });
    const menu = await mount({ items: siteItems(), upgrade: { phone: 'drawer' }, ...options });
    const findButton = () => shadow()?.querySelector('.menu-button');
    await until(() => findButton()?.checkVisibility({ opacityProperty: true }));
    await click(findButton());
    await until(() => shadow().querySelector('dialog').open);
    await finishAnimations();
    return { menu, button: findButton() };
  }

  for (const { dir } of DIRECTIONS) {
    it(`opens at the start of the window from a pinned button, and posts back (${dir})`, async () => {
      const { menu } = await openDrawer({ dir });
      const { left, right } = box(shadow().querySelector('dialog'));
      expect(dir === 'ltr' ? left : visualViewport.width - right).to.be.closeTo(0, 1);
      expect(isShown(menu.root)).to.equal(true);
      await choose('Music');
      await choose('Jazz');
      expect(menu.choices).to.eql(['Jazz']);
    });
  }

  it('takes the place of the menu on a page with a viewport meta, and Escape closes it', async () => {
    addMarkup('<meta name="viewport" content="width=device-width">');
    const { menu, button } = await openDrawer();
    expect(isShown(menu.root)).to.equal(false);
    await press('Escape');
    await until(() => shadow().activeElement === button);
    await setViewport({ width: 800, height: 600 });
    await until(() => isShown(menu.root) && !shadow());
  });

  it("lists a site map's one root together with the static level under it", async () => {
    const children = [{ text: 'Tea' }, { text: 'More', children: [{ text: 'Coffee' }] }];
    await openDrawer({
      items: [{ text: 'Home', navigateUrl: '/', children }],
      staticDisplayLevels: 2,
    });
    expect(texts()).to.eql(['Home', 'Tea', 'More']);
  });
});
