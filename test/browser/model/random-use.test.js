import fc from 'fast-check';
import {
  cleanUp,
  click,
  clickOutside,
  expect,
  holdClock,
  isSoak,
  MODES,
  mountMenu,
  moveAway,
  press,
  settle,
  textBox,
  textOf,
} from '../../support/browser.js';
import { Reference } from './reference.js';
import { scenarios } from './scenarios.js';

const SEEDS = [2005, 2010, 2015, 2020];
const RUNS_A_SEED = isSoak ? 3 : 1;
const LONGER_THAN_ANY_DELAY = 2000;
// Small and centered, so that no pop-out has to flip and cover an item in one mode alone.
const MARKUP = `<div style="display: grid; justify-content: center; --asp-menu-font-size: 10px;
  --asp-menu-item-padding-inline: 3px; --asp-menu-popout-min-width: 30px"><asp-menu></asp-menu></div>`;

/** One menu, taken through a scenario with real input. Each action returns its prediction. */
class Session {
  async start(items, options, renderingMode) {
    this.clock = holdClock();
    this.settings = { items, ...options };
    this.menu = await mountMenu({
      ...this.settings,
      renderingMode,
      markup: MARKUP,
      skipLinkText: '',
    });
    await this.menu.tabIn();
  }

  get reference() {
    return new Reference(this.settings);
  }

  observe() {
    const { focused, openPath, followed, element } = this.menu;
    return {
      focused,
      openPath,
      followed: [...followed],
      selected: element.selectedItem?.text ?? null,
    };
  }

  /** Favors the last items, which lie deepest. */
  textAt(pick) {
    const { menu } = this;
    const texts = pick % 2 ? menu.items.map(textOf) : menu.texts(menu.openPath.at(-1));
    return texts[Math.floor(pick / 2) % texts.length];
  }

  async restOn(text) {
    await this.menu.hover(text);
    await this.clock.tick(LONGER_THAN_ANY_DELAY);
  }

  async press({ key }, before) {
    if (!before.focused) {
      const [tabStop] = this.menu.tabStops;
      await this.menu.tabIn();
      return { focused: tabStop };
    }
    await press(key);
    return this.reference.afterKey(before, key);
  }

  async hover({ pick }, before) {
    const text = this.textAt(pick);
    await moveAway();
    await this.restOn(text);
    return this.reference.afterHover(before, text);
  }

  /** Hovers from parent to parent as far as they go, since single steps seldom get that deep. */
  async hoverDeep({ pick }, before) {
    const { menu, reference } = this;
    const openPath = [];
    await moveAway();
    for (;;) {
      const parents = menu.texts(openPath.at(-1)).filter((text) => reference.hasPopout(text));
      if (!parents.length) break;
      openPath.push(parents[pick % parents.length]);
      await this.restOn(openPath.at(-1));
    }
    return { selected: before.selected, openPath };
  }

  async click(step, before) {
    const text = this.textAt(step.pick);
    await this.hover(step, before);
    // The center of so small an item may be its arrow, which only opens.
    const { left, top, width, height } = textBox(this.menu.item(text));
    await click({ x: left + width / 2, y: top + height / 2 });
    return this.reference.afterClick(before, text);
  }

  async leave(step, before) {
    await this.hover(step, before);
    await moveAway();
    await this.clock.tick(LONGER_THAN_ANY_DELAY);
    return { openPath: [], selected: before.selected };
  }

  async clickOutside(step, before) {
    await clickOutside();
    return { openPath: [], selected: before.selected };
  }

  async swapItems({ items }, before) {
    this.settings.items = items;
    await this.menu.set({ items });
    const { nodes } = this.reference;
    const openPath = before.openPath.filter(
      (text) => nodes.has(text) && this.reference.hasPopout(text),
    );
    return { openPath, ...(nodes.has(before.focused) && { focused: before.focused }) };
  }

  async switchMode(step, before) {
    const renderingMode = MODES.find((mode) => mode !== this.menu.element.renderingMode);
    await this.menu.set({ renderingMode });
    return before;
  }

  async switchDirection(step, before) {
    this.menu.stage.dir = this.settings.dir = this.settings.dir === 'rtl' ? 'ltr' : 'rtl';
    await settle();
    return before;
  }

  expectInvariants(step, before) {
    const { menu, reference } = this;
    const { openPath } = menu;
    expect(menu.errors, 'errors').to.eql([]);
    expect(menu.tabStops, 'tab stops').to.have.length(1);

    const mayLeave = step.key?.endsWith('Tab') || step.action === 'clickOutside';
    if (before.focused && !mayLeave) {
      expect(menu.focused, 'the focused item').to.be.oneOf(menu.items.map(textOf));
    }

    const owners = openPath.map((text) => reference.nodes.get(text).owner?.text);
    expect(owners, 'one pop-out a level').to.eql([undefined, ...openPath].slice(0, -1));
    expect(menu.items.map(textOf).sort(), 'what shows').to.eql(reference.shown(openPath));

    for (const item of menu.items) {
      const text = textOf(item);
      const expanded = reference.hasPopout(text) ? String(openPath.includes(text)) : null;
      expect(item.getAttribute('aria-expanded'), `aria-expanded of ${text}`).to.equal(expanded);
    }

    const count = (type) => menu.detailsOf(type).length;
    expect(count('menu-open') - count('menu-close'), 'open events less close events').to.equal(
      openPath.length,
    );
  }
}

/** Plays a scenario in one mode, checks each step, and returns what showed after each. */
async function play({ items, options, steps }, mode) {
  const session = new Session();
  const history = [];
  try {
    await session.start(items, options, mode);
    for (const step of steps) {
      // The two modes differ by a few pixels, so a mouse left lying would be over different things.
      if (step.pick === undefined) await moveAway();
      const before = session.observe();
      const predicted = await session[step.action](step, before);
      const after = session.observe();
      history.push({ step, after, events: session.menu.log });
      expect(after).to.deep.include(predicted);
      session.expectInvariants(step, before);
    }
    return history;
  } catch (error) {
    const lines = history.map(
      ({ step: { action, key = '' }, after }) => `${action} ${key} ${JSON.stringify(after)}`,
    );
    error.message = [
      `${error.message}, in ${mode} mode, ${JSON.stringify(options)}, after:`,
      ...lines,
    ].join('\n');
    throw error;
  } finally {
    await cleanUp();
  }
}

describe('random use of random menus', () => {
  for (const seed of SEEDS) {
    it(`keeps to the rules at every step, alike in List and Table mode (seed ${seed})`, async () => {
      const property = fc.asyncProperty(scenarios, async (scenario) => {
        expect(await play(scenario, 'table')).to.eql(await play(scenario, 'list'));
      });
      // Shrinking replays real input hundreds of times. The failure lists its steps instead.
      const { failed, errorInstance } = await fc.check(property, {
        seed,
        numRuns: RUNS_A_SEED,
        endOnFailure: true,
        unbiased: true,
      });
      if (failed) throw errorInstance;
    }).timeout(300_000);
  }
});
