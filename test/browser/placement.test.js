import {
  addMarkup,
  box,
  DIRECTIONS,
  expect,
  inBothModes,
  isOnScreen,
  isReachable,
  mountMenu,
  numberedItems,
  open,
  press,
  setViewport,
  siteItems,
  textBox,
  until,
} from '../support/browser.js';

/** A pop-out may stand off its item by the theme's padding and gap, but no further. */
const NEAR = 12;
const INSET = '<div style="margin: 100px 150px"><asp-menu></asp-menu></div>';

/** Where the pop-out of `text` adjoins its item: `below`, `right`, `left`, or `adrift`. */
function sideOf(menu, text) {
  const [item, popout] = [menu.item(text), menu.popout(text)].map(box);
  const meets = (itemEdge, popoutEdge) => Math.abs(item[itemEdge] - popout[popoutEdge]) <= NEAR;
  if (meets('bottom', 'top') && (meets('left', 'left') || meets('right', 'right'))) return 'below';
  if (meets('top', 'top') && meets('right', 'left')) return 'right';
  if (meets('top', 'top') && meets('left', 'right')) return 'left';
  return 'adrift';
}

for (const { dir, start, end, sign } of DIRECTIONS) {
  inBothModes(`the direction ${dir}`, (mount) => {
    const mountSite = (options) => mount({ items: siteItems(), markup: INSET, dir, ...options });

    it(`runs the bar from the ${start}, drops below it, then opens to the ${end}`, async () => {
      const menu = await mountSite({ orientation: 'horizontal' });
      const positions = menu.items.map((item) => sign * box(item).left);
      expect(positions).to.eql(positions.toSorted((a, b) => a - b));
      await menu.hover('Music', 'Rock');
      expect([sideOf(menu, 'Music'), sideOf(menu, 'Rock')]).to.eql(['below', end]);
      expect(box(menu.popout('Music'))[start]).to.be.closeTo(box(menu.item('Music'))[start], NEAR);
    });

    it(`opens a vertical menu to the ${end}, where its arrow is`, async () => {
      const menu = await mountSite();
      await menu.hover('Music');
      expect(sideOf(menu, 'Music')).to.equal(end);
      const arrow = box(menu.item('Music').querySelector('.popout-image'));
      expect(sign * (arrow[start] - textBox(menu.item('Music'))[end])).to.be.at.least(0);
    });

    it(`indents from the ${start}`, async () => {
      const menu = await mountSite({ staticDisplayLevels: 2, staticSubMenuIndent: 30 });
      const [parent, child] = ['Music', 'Jazz'].map((text) => textBox(menu.item(text))[start]);
      expect(child - parent).to.be.closeTo(sign * 30, 1);
    });

    for (const orientation of ['horizontal', 'vertical']) {
      it(`shifts the pop-outs of a ${orientation} menu by the offsets, toward the ${end}`, async () => {
        const menu = await mountSite({ orientation, disappearAfter: -1 });
        await menu.hover('Music', 'Rock');
        const gaps = () =>
          menu.openPath.flatMap((text) =>
            ['left', 'top'].map(
              (edge) => box(menu.popout(text))[edge] - box(menu.item(text))[edge],
            ),
          );
        const before = gaps();
        await menu.set({ dynamicHorizontalOffset: 15, dynamicVerticalOffset: -7 });
        const shifts = gaps().map((gap, index) => Math.round(gap - before[index]));
        expect(shifts).to.eql([sign * 15, -7, sign * 15, -7]);
      });
    }

    for (const corner of ['top left', 'top right', 'bottom left', 'bottom right']) {
      it(`keeps three levels on the screen in the ${corner} corner`, async () => {
        const level = (text, children) => [...numberedItems(4, `${text} item`), { text, children }];
        const items = [{ text: 'One', children: level('Two', level('Three', numberedItems(5))) }];
        const position = `position: fixed; ${corner.replace(/\w+/g, '$&: 0;')}`;
        const markup = `<div style="${position}"><asp-menu></asp-menu></div>`;
        const menu = await mount({ items, markup, dir });
        for (const orientation of ['vertical', 'horizontal']) {
          await menu.set({ orientation });
          await menu.hover('One', 'Two', 'Three');
          expect(menu.popouts.map(isOnScreen), orientation).to.eql([true, true, true]);
          const wayDown = ['One', 'Two', 'Three', 'Item 1', 'Item 5'];
          expect(
            wayDown.filter((text) => !isReachable(menu.item(text))),
            orientation,
          ).to.eql([]);
        }
      });
    }
  });
}

inBothModes('a direction that changes later', (mount) => {
  /** Which way the built-in arrow points: the side of its middle on which its tip lies. */
  function arrowPointsTo(menu, text) {
    const path = menu.item(text).querySelector('.popout-image path');
    const { x, width } = path.getBBox();
    const marker = document.createElementNS(path.namespaceURI, 'circle');
    const tip = path.getPointAtLength(path.getTotalLength() / 2);
    for (const [name, value] of Object.entries({ cx: tip.x, cy: tip.y, r: (width + x) / 100 })) {
      marker.setAttribute(name, value);
    }
    path.after(marker);
    const side = box(marker).left > box(path).left + box(path).width / 2 ? 'right' : 'left';
    marker.remove();
    return side;
  }

  const WAYS = {
    'a dir attribute': (element, dir) => (element.dir = dir),
    'the CSS direction': (element, dir) => (element.style.direction = dir),
  };

  for (const [way, setDirection] of Object.entries(WAYS)) {
    it(`mirrors the keys and the pop-out side, set by ${way} on an ancestor`, async () => {
      const menu = await mount({ items: siteItems(), markup: INSET });
      await menu.focus('Music');
      setDirection(menu.stage, 'rtl');
      await press('ArrowLeft');
      expect([menu.focused, sideOf(menu, 'Music')]).to.eql(['Classical', 'left']);
      await press('ArrowRight');
      setDirection(menu.stage, 'ltr');
      await press('ArrowRight');
      expect([menu.focused, sideOf(menu, 'Music')]).to.eql(['Classical', 'right']);
    });
  }

  it('turns the arrows, and moves the pop-outs that are open', async () => {
    const menu = await mount({ items: siteItems(), markup: INSET });
    await menu.focus('Music');
    await press('ArrowRight', 'ArrowDown', 'ArrowRight');
    const arrows = () => ['Movies', 'Metal'].map((text) => arrowPointsTo(menu, text));
    expect(arrows()).to.eql(['right', 'right']);
    menu.stage.dir = 'rtl';
    await until(() => sideOf(menu, 'Music') === 'left' && sideOf(menu, 'Rock') === 'left');
    await until(() => String(arrows()) === 'left,left');
  });
});

inBothModes('a pop-out adjoins its item and can be clicked', (mount) => {
  const styled = (style) => () => addMarkup(`<div style="${style}"></div>`).firstChild;
  const SURROUNDINGS = {
    'under overflow: hidden': styled('overflow: hidden; height: 80px'),
    'under a transform': styled('transform: translate(60px, 40px); overflow: hidden'),
    'under containment and a filter': styled('contain: paint; filter: blur(0); margin: 40px'),
    'over content with the highest z-index': () =>
      addMarkup(
        '<div style="position: relative; z-index: 0"></div><div style="position: relative; z-index: 2147483647; height: 300px"></div>',
      ).firstChild,
    'in a modal dialog': () => {
      const dialog = addMarkup('<dialog style="margin: 40px; width: 500px"></dialog>').firstChild;
      dialog.showModal();
      return dialog;
    },
    'in a shadow root': () => styled('overflow: hidden')().attachShadow({ mode: 'open' }),
  };

  for (const [where, createParent] of Object.entries(SURROUNDINGS)) {
    it(where, async () => {
      const menu = await mount({
        items: siteItems(),
        orientation: 'horizontal',
        parent: createParent(),
      });
      await menu.hover('Music', 'Rock');
      expect([sideOf(menu, 'Music'), sideOf(menu, 'Rock')]).to.eql(['below', 'right']);
      await menu.click('Punk');
      expect(menu.element.selectedValue).to.equal('Punk');
    });
  }
});

inBothModes('open pop-outs follow their items', (mount) => {
  async function opened(parent) {
    const markup = `${INSET}<div style="height: 2000px"></div>`;
    const menu = await mount({ items: siteItems(), orientation: 'horizontal', markup, parent });
    await menu.focus('Music');
    await press('ArrowDown', 'ArrowDown', 'ArrowRight');
    return menu;
  }

  async function expectToFollow(menu, move) {
    const { left, top } = box(menu.item('Music'));
    await move();
    const moved = box(menu.item('Music'));
    expect(Math.hypot(moved.left - left, moved.top - top)).to.be.above(NEAR * 2);
    await until(() => sideOf(menu, 'Music') === 'below' && sideOf(menu, 'Rock') === 'right');
  }

  it('when the page scrolls', async () => {
    await expectToFollow(await opened(), () => scrollTo(0, 70));
  });

  it('when a box around the menu scrolls', async () => {
    const scroller = addMarkup('<div style="height: 300px; overflow: auto"></div>').firstChild;
    await expectToFollow(await opened(scroller), () => scroller.scrollTo(0, 70));
  });

  it('when the window is resized', async () => {
    const menu = await opened(
      addMarkup('<div style="margin-left: calc(50vw - 400px)"></div>').firstChild,
    );
    await expectToFollow(menu, () => setViewport({ width: 1000 }));
  });
});

inBothModes('a pop-out', (mount) => {
  async function mountAligned(popOutAlign, dir) {
    const parent = {
      text: 'Docs',
      popOutAlign,
      popOutCssClass: 'wide',
      children: [{ text: 'Guides' }],
    };
    const items = [{ text: 'A first item of some length' }, parent];
    const markup = '<asp-menu style="margin: 0 60px"></asp-menu>';
    const menu = await mount({ markup, items, dir, orientation: 'horizontal' });
    await open(menu, 'Docs');
    return { menu, item: box(menu.item('Docs')), popOut: box(menu.popout('Docs')) };
  }

  for (const { dir, end } of DIRECTIONS) {
    it(`lines up by its ${end} with popOutAlign "end", ${dir}`, async () => {
      const { item, popOut } = await mountAligned('end', dir);
      expect(popOut[end]).to.be.closeTo(item[end], 1);
    });
  }

  it('is centered, and has its own class', async () => {
    const { menu, item, popOut } = await mountAligned('center');
    expect(popOut.x + popOut.width / 2).to.be.closeTo(item.x + item.width / 2, 1);
    expect(menu.popout('Docs').classList.contains('wide')).to.equal(true);
  });

  it('stretches to the menu element', async () => {
    const { menu, popOut } = await mountAligned('stretch');
    expect(popOut.left).to.be.closeTo(box(menu.element).left, 1);
    expect(popOut.right).to.be.closeTo(box(menu.element).right, 1);
  });
});

describe('a pop-out whose placement throws', () => {
  it('is reported, and the next one is placed', async () => {
    const menu = await mountMenu({ items: siteItems(), orientation: 'horizontal' });
    const { getBoundingClientRect } = Element.prototype;
    Element.prototype.getBoundingClientRect = function () {
      if (this.matches('[popover]')) throw new Error('patched by the page');
      return getBoundingClientRect.call(this);
    };
    try {
      await open(menu, 'Music');
    } finally {
      Object.assign(Element.prototype, { getBoundingClientRect });
    }
    expect(menu.errors.map(({ message }) => /patched by the page/.test(message))).to.eql([true]);
    await open(menu, 'Movies');
    expect(box(menu.popout('Movies')).left).to.be.closeTo(box(menu.cell('Movies')).left, 1);
  });
});
