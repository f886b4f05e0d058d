import {
  addMarkup,
  addStyles,
  box,
  expect,
  hover,
  inBothModes,
  isOnScreen,
  isReachable,
  moveAway,
  press,
  siteItems,
  until,
} from '../../support/browser.js';
import { lowestContrast, textHolders } from './paint.js';
import { modesFor, mountThemed, SCHEMES, showcaseItems, THEMES, useScheme } from './support.js';

const TEXT_CONTRAST = 4.5;
const GRAPHIC_CONTRAST = 3;
const TARGET_SIZE = 24;

/** Fails on anything too faint in the menu's present state, in either color scheme. */
function expectLegible(menu, state) {
  const faint = [];
  for (const scheme of SCHEMES) {
    useScheme(scheme);
    const check = (what, ratio, minimum) => {
      if (ratio < minimum) faint.push(`${what}: ${ratio.toFixed(2)} (${scheme})`);
    };
    const texts = textHolders(menu.view).filter(
      (element) => !element.matches('.skip-link:not(:focus)'),
    );
    expect(texts).to.not.be.empty;
    for (const text of texts) check(text.textContent.trim(), lowestContrast(text), TEXT_CONTRAST);
    for (const icon of menu.view.querySelectorAll('svg')) {
      if (icon.checkVisibility()) {
        check(`icon in .${icon.parentElement.className}`, lowestContrast(icon), GRAPHIC_CONTRAST);
      }
    }
  }
  expect(faint, `${state}: ${faint.join('; ')}`).to.be.empty;
}

/** A ring is seen if it stands out from the item inside it, or from the surface around it. */
function expectFocusRing(item) {
  for (const scheme of SCHEMES) {
    useScheme(scheme);
    const { outlineColor, outlineStyle, outlineWidth } = getComputedStyle(item);
    const state = `ring on ${item.textContent.trim()} (${scheme})`;
    expect(outlineStyle, state).to.not.equal('none');
    expect(parseFloat(outlineWidth), state).to.be.at.least(2);
    const ratios = [item, item.parentElement].map((side) => lowestContrast(side, outlineColor));
    expect(Math.max(...ratios), state).to.be.at.least(GRAPHIC_CONTRAST);
  }
}

function expectLargeTargets(menu) {
  const targets = [...menu.view.querySelectorAll('a[data-part], button, .scroll-up, .scroll-down')];
  const shown = targets.filter((target) => target.checkVisibility());
  expect(shown).to.not.be.empty;
  for (const target of shown) {
    const { width, height } = box(target);
    const name = target.textContent.trim() || target.className || target.dataset.part;
    expect(Math.min(width, height), name).to.be.at.least(TARGET_SIZE - 0.01);
  }
}

describe('the contrast measure', () => {
  it('finds the faintest stop of a gradient, through a translucent layer', () => {
    const stage = addMarkup(`
      <div style="background: linear-gradient(#000, #fff, #000)">
        <p style="color: #fff; background: rgb(0 0 0 / 0.4)">Text</p>
      </div>`);
    // White on #999.
    expect(lowestContrast(stage.querySelector('p'))).to.be.closeTo(2.85, 0.02);
  });
});

for (const theme of THEMES) {
  modesFor(theme)(`the ${theme} theme, light and dark`, (mount) => {
    it('has 4.5:1 text against every stop, at rest and under the pointer', async () => {
      const menu = await mountThemed(mount, theme, { selectedPath: 'Chosen' });
      expect(menu.selected).to.eql(['Chosen']);
      expectLegible(menu, 'at rest');
      for (const text of ['Plain', 'Chosen', 'Off', 'Parent']) {
        await menu.hover(text);
        expectLegible(menu, `hovering ${text}`);
      }
      await menu.set({ selectedPath: 'Parent/Inner chosen' });
      for (const text of ['Inner plain', 'Inner chosen', 'Inner off', 'Inner parent']) {
        await menu.hover(text);
        expectLegible(menu, `hovering ${text}`);
      }
      await menu.hover('Plain');
      expectLegible(menu, 'with the selection in a closed branch');
      await menu.set({ disabled: true });
      expectLegible(menu, 'disabled');
    });

    it('has 4.5:1 text and a clear ring wherever the keyboard goes', async () => {
      const menu = await mountThemed(mount, theme, { selectedPath: 'Chosen' });
      const visit = async (key, text) => {
        await press(key);
        expect(menu.focused).to.equal(text);
        expectLegible(menu, `focus on ${text}`);
        expectFocusRing(menu.item(text));
      };
      menu.before.focus();
      await press('Tab');
      expectLegible(menu, 'focus on the skip link');
      await press('Tab');
      await visit('Home', 'Plain');
      for (const text of ['Chosen', 'Off', 'Parent']) await visit('ArrowRight', text);
      await menu.set({ selectedPath: 'Parent/Inner chosen' });
      for (const text of ['Inner plain', 'Inner chosen', 'Inner off'])
        await visit('ArrowDown', text);
    });

    it('has legible items and scrollers of at least 24px', async () => {
      const menu = await mountThemed(mount, theme, {
        scrollUpImageUrl: '/demo/public/images/star.svg',
      });
      await menu.hover('Parent');
      expectLargeTargets(menu);
      await menu.hover('Tall');
      const scroller = menu.popout('Tall').querySelector('.scroll-down');
      expect(isOnScreen(scroller) && isReachable(scroller)).to.equal(true);
      expectLargeTargets(menu);
      await hover(scroller);
      expectLegible(menu, 'scrolling');
      expectLargeTargets(menu);
    });

    it('stays legible and easy to hit as an accordion of disclosures, and collapsed', async () => {
      const menu = await mountThemed(mount, theme, {
        orientation: 'vertical',
        pattern: 'disclosure',
        submenuLayout: 'inline',
        selectedPath: 'Parent/Inner chosen',
        items: [
          { text: 'Linked', navigateUrl: '/linked', children: [{ text: 'Below' }] },
          ...showcaseItems(),
        ],
      });
      if (!menu.openPath.length) await menu.click('Parent');
      await menu.hover('Inner plain');
      expectLegible(menu, 'expanded in place');
      expectLargeTargets(menu);

      await moveAway();
      menu.stage.style.width = '160px';
      await menu.set({ orientation: 'horizontal', submenuLayout: 'popout', overflow: 'collapse' });
      const button = await until(() => menu.view.querySelector('.menu-button'));
      expectLegible(menu, 'collapsed');
      await hover(button);
      expectLegible(menu, 'hovering the menu button');
      expectLargeTargets(menu);
    });
  });
}

inBothModes('a bar with its own text color', (mount) => {
  it('draws the focus ring in that color, and not in its pop-outs', async () => {
    addStyles(
      'asp-menu { --asp-menu-bar-background: navy; --asp-menu-bar-color: rgb(255, 255, 0) }',
    );
    const menu = await mount({ items: siteItems() });
    const ring = () => getComputedStyle(document.activeElement).outlineColor;
    await menu.tabIn();
    expect(ring()).to.equal('rgb(255, 255, 0)');
    await press('ArrowDown', 'ArrowRight');
    expect(menu.focused).to.equal('Classical');
    expect(ring()).not.to.equal('rgb(255, 255, 0)');
  });
});
