import {
  activeElement,
  box,
  click,
  clickOutside,
  expect,
  holdClock,
  hover,
  inEveryView,
  moveAway,
  numberedItems,
  pointOf,
  press,
  siteItems,
  textOf,
  type,
} from '../support/browser.js';

inEveryView('hovering', (mount, view) => {
  it('opens a pop-out at once, level by level', async () => {
    holdClock();
    const menu = await mount({ items: siteItems() });
    await menu.hover('Music');
    expect(menu.texts('Music')).to.eql(['Classical', 'Rock', 'Jazz']);
    await menu.hover('Rock', 'Metal');
    expect(menu.openPath).to.eql(['Music', 'Rock', 'Metal']);
  });

  it('switches at once when moving straight along the bar', async () => {
    holdClock();
    const menu = await mount({ items: siteItems(), orientation: 'horizontal' });
    await menu.hover('Music', 'Movies');
    expect(menu.openPath).to.eql(['Movies']);
    await menu.hover('Archive');
    expect(menu.openPath).to.eql([]);
  });

  it('highlights the item and the parents that lead to it', async () => {
    const menu = await mount({ items: siteItems() });
    await menu.hover('Music', 'Rock', 'Punk');
    const highlighted = menu.items.filter((item) => item.classList.contains('highlighted'));
    // An upgrade keeps the look of a Table, whose script marked the item under the mouse alone.
    const parents = view === 'upgraded table' ? [] : ['Music', 'Rock'];
    expect(highlighted.map(textOf)).to.eql([...parents, 'Punk']);
  });

  it('leaves focus in a field that is being typed in', async () => {
    const menu = await mount({ items: siteItems(), markup: '<input><asp-menu></asp-menu>' });
    const field = menu.stage.querySelector('input');
    await click(field);
    await type('ja');
    await menu.hover('Music', 'Rock');
    await type('zz');
    await press('ArrowLeft', 'Space');
    expect(menu.openPath).to.eql(['Music', 'Rock']);
    expect([activeElement().localName, field.value]).to.eql(['input', 'jaz z']);
  });

  it('never strands focus when it closes the pop-out that had it', async () => {
    const menu = await mount({ items: siteItems(), orientation: 'horizontal' });
    await menu.focus('Music');
    await press('ArrowDown');
    await menu.hover('Movies');
    expect(menu.openPath).to.eql(['Movies']);
    expect(menu.focused).to.be.oneOf(['Music', 'Movies']);
  });

  it('does not undo the keyboard while the mouse lies still', async () => {
    const menu = await mount({ items: siteItems(), orientation: 'horizontal' });
    await menu.hover('Music', 'Rock');
    await menu.focus('Rock');
    await press('ArrowDown', 'ArrowRight', 'ArrowLeft', 'ArrowDown');
    expect([menu.focused, menu.openPath]).to.eql(['Classical', ['Music']]);
  });
});

for (const dir of ['ltr', 'rtl']) {
  inEveryView(`a slow diagonal move toward a pop-out, ${dir}`, (mount) => {
    const STEPS = 12;
    const MILLISECONDS_A_STEP = 100;
    const items = [
      { text: 'A parent with a long name', children: numberedItems(8) },
      ...numberedItems(7, 'Sibling').map((item) => ({ ...item, children: [{ text: 'Other' }] })),
    ];

    /** Goes part of the way from the parent to its last child. Returns the items that it crossed. */
    async function travel(menu, clock, steps) {
      await menu.hover(items[0].text);
      const [from, to] = [items[0].text, 'Item 8'].map((text) => pointOf(menu.item(text)));
      const crossed = [];
      for (let step = 1; step <= steps; step++) {
        const along = (axis) => from[axis] + ((to[axis] - from[axis]) * step) / STEPS;
        await hover({ x: along('x'), y: along('y') });
        await clock.tick(MILLISECONDS_A_STEP);
        expect(menu.openPath, `step ${step}`).to.eql([items[0].text]);
        crossed.push(...menu.items.filter((item) => item.matches(':hover')).map(textOf));
      }
      return crossed;
    }

    it('keeps it open across the siblings', async () => {
      const clock = holdClock();
      const menu = await mount({ items, dir });
      const crossed = await travel(menu, clock, STEPS);
      expect(crossed).to.include.members(['Sibling 1', 'Sibling 2', 'Item 8']);
      await clock.tick(5000);
      expect(menu.log).to.eql([`menu-open ${items[0].text}`]);
    });

    it('switches once it rests on a sibling', async () => {
      const clock = holdClock();
      const menu = await mount({ items, dir });
      const restingOn = (await travel(menu, clock, 4)).at(-1);
      expect(restingOn).to.match(/^Sibling/);
      await clock.tick(500);
      expect(menu.openPath).to.eql([restingOn]);
    });
  });
}

inEveryView('leaving the menu', (mount) => {
  async function openedAndLeft(options) {
    const clock = holdClock();
    const menu = await mount({ items: siteItems(), ...options });
    await menu.hover('Music', 'Rock');
    await moveAway();
    return { clock, menu };
  }

  for (const [disappearAfter, delay] of [
    [undefined, 500],
    [2000, 2000],
  ]) {
    it(`closes it after ${delay} ms and not before, with disappearAfter ${disappearAfter ?? 'unset'}`, async () => {
      const { clock, menu } = await openedAndLeft({ disappearAfter });
      await clock.tick(delay - 1);
      expect(menu.openPath).to.eql(['Music', 'Rock']);
      await clock.tick(1);
      expect(menu.openPath).to.eql([]);
    });
  }

  it('closes it with no delay when disappearAfter is 0', async () => {
    const { clock, menu } = await openedAndLeft({ disappearAfter: 0 });
    await clock.tick(0);
    expect(menu.openPath).to.eql([]);
  });

  it('and coming back keeps it open', async () => {
    const { clock, menu } = await openedAndLeft();
    await clock.tick(400);
    await menu.hover('Punk');
    await clock.tick(5000);
    expect(menu.openPath).to.eql(['Music', 'Rock']);
  });

  it('waits for a click outside when disappearAfter is -1', async () => {
    const { clock, menu } = await openedAndLeft({ disappearAfter: -1 });
    await clock.tick(600_000);
    expect(menu.openPath).to.eql(['Music', 'Rock']);
    await clickOutside();
    expect(menu.openPath).to.eql([]);
  });

  it('closes it on a click outside that the page keeps to itself', async () => {
    const { menu } = await openedAndLeft();
    for (const name of ['pointerdown', 'mousedown', 'click']) {
      menu.before.addEventListener(name, (event) => event.stopPropagation());
    }
    await click(menu.before);
    expect(menu.openPath).to.eql([]);
  });

  it("does not count a pause on a pop-out's edge as leaving", async () => {
    const clock = holdClock();
    const menu = await mount({ items: siteItems() });
    await menu.hover('Music');
    const { left, width, bottom } = box(menu.popout('Music'));
    await hover({ x: left + width / 2, y: bottom - 2 });
    await clock.tick(5000);
    expect(menu.openPath).to.eql(['Music']);
  });
});

inEveryView('clicking a parent', (mount) => {
  it('just after hover has opened it keeps it open', async () => {
    holdClock();
    const menu = await mount({ items: siteItems() });
    await menu.hover('Music');
    await menu.click('Music');
    expect(menu.openPath).to.eql(['Music']);
    await menu.hover('Rock');
    await menu.click('Rock');
    expect(menu.openPath).to.eql(['Music', 'Rock']);
    expect(menu.detailsOf('menu-close')).to.have.length(0);
  });

  it('opens it again after Escape', async () => {
    const menu = await mount({ items: siteItems() });
    await menu.hover('Music');
    await press('Escape');
    await menu.click('Music');
    expect(menu.openPath).to.eql(['Music']);
  });
});
