import {
  activeElement,
  addMarkup,
  addStyles,
  afterThisTest,
  box,
  click,
  engine,
  expect,
  expectOneError,
  frames,
  hover,
  listen,
  press,
  settle,
  until,
} from '../../support/browser.js';
import { mountPopup, popupInBothModes, rightClick, watchNativeMenu } from './support.js';

const OF_ROWS = { for: '.more', contextFor: '.row' };
const cellsOf = (order) =>
  `<span>Edit</span> <b>Order ${order}</b> <i>New</i> <button class="more">…</button>`;
const rowOf = (order, attributes = '') =>
  `<div class="row" id="row${order}" style="height: 30px" ${attributes}>${cellsOf(order)}</div>`;
const ORDERS = `<div id="pane" style="height: 150px; overflow: auto"><div style="height: 900px">
  ${[0, 1, 2, 3, 4].map((order) => rowOf(order)).join('')}</div></div>`;

const OPENINGS = {
  'its button': (menu) => click(menu.$('#row2 .more')),
  'a right click': (menu) => rightClick(menu.$('#row2 b')),
  show: (menu) => (menu.element.show(menu.$('#row2 .more')), settle()),
};

async function expectToStayOpen(menu) {
  await frames(4);
  await settle();
  expect(menu.element.open).to.equal(true);
}

for (const [how, open] of Object.entries(OPENINGS)) {
  describe(`a pop-up that ${how} opened for a row`, () => {
    async function mountOpen() {
      const menu = await mountPopup(ORDERS, OF_ROWS);
      menu.$('#row2').dataset.order = '2';
      await open(menu);
      await expectToStayOpen(menu);
      return menu;
    }

    for (const [when, change] of Object.entries({
      'a virtual list moves the row to a record that looks the same': ({ $ }) => {
        $('#pane').onscroll = () => ($('#row2').style.translate = '0 150px');
        $('#pane').scrollTop = 150;
      },
      'the row gets another name': ({ $ }) => ($('#row2 b').firstChild.data = 'Order 7'),
      'the row gets another key': ({ $ }) => ($('#row2').dataset.order = '7'),
      'the row is hidden': ({ $ }) => ($('#row2').hidden = true),
      'the row is removed': ({ $ }) => $('#row2').remove(),
      'the row is disabled': ({ $ }) => ($('#row2').ariaDisabled = 'true'),
      'the row scrolls out of sight': ({ $ }) => ($('#pane').scrollTop = 200),
    })) {
      it(`closes when ${when}`, async () => {
        const menu = await mountOpen();
        change(menu);
        await until(() => !menu.element.open);
      });
    }

    it('leaves no focus in a reused row, where Delete would act on the other record', async () => {
      const menu = await mountOpen();
      menu.$('#row2 b').textContent = 'Order 7';
      await press('Delete');
      expect(menu.chosen).to.eql([]);
    });

    it('stays when the row is marked or its status changes, and moves with it', async () => {
      const menu = await mountOpen();
      const top = box(menu.surface).top;
      Object.assign(menu.$('#row2'), { className: 'row active', ariaSelected: 'true' });
      menu.$('#row2 i').textContent = 'Shipped';
      menu.$('#row0').insertAdjacentHTML('beforebegin', rowOf(9));
      await until(() => Math.abs(box(menu.surface).top - top - 30) < 1);
      await expectToStayOpen(menu);
    });
  });
}

describe('a list of fields that stay in place as it scrolls', () => {
  it('closes the pop-up when the fields get other values', async () => {
    const row = (order) => `<li><input value="Order ${order}"><button class="more">…</button></li>`;
    const markup = `<div id="pane" style="height: 150px; overflow: auto"><div style="height: 900px">
      <ul style="position: sticky; top: 0">${row(1)}${row(2)}</ul></div></div>`;
    const menu = await mountPopup(markup, OF_ROWS);
    listen(menu.$('#pane'), 'scroll', () => (menu.$('input').value = 'Order 6'));
    await click(menu.$('.more'));
    await expectToStayOpen(menu);
    menu.$('#pane').scrollTop = 150;
    await until(() => !menu.element.open);
  });
});

describe('a short scroll', () => {
  it("takes a button's pop-up along, and closes one at a point", async () => {
    const menu = await mountPopup(ORDERS, OF_ROWS);
    await OPENINGS['its button'](menu);
    const top = box(menu.surface).top;
    menu.$('#pane').scrollTop = 20;
    await until(() => Math.abs(box(menu.surface).top - top + 20) < 1);
    await OPENINGS['a right click'](menu);
    await expectToStayOpen(menu);
    menu.$('#pane').scrollTop = 0;
    await until(() => !menu.element.open);
  });
});

for (const hidden of ['display: none', 'visibility: hidden', 'opacity: 0']) {
  describe(`a button that has ${hidden} unless its row has hover or focus`, () => {
    const row = (id) => `<tr><td><a href="#" id="link-${id}">Order ${id}</a></td>
      <td style="width: 60px"><span class="tools"><button class="more" id="${id}">…</button></span></td></tr>`;

    function mountTable() {
      addStyles(`tr { height: 40px } .tools { ${hidden} }
        tr:hover .tools, tr:focus-within .tools { all: revert }`);
      return mountPopup(`<table style="margin: 60px">${row('one')}${row('two')}</table>`, OF_ROWS);
    }

    it('keeps its pop-up open and in place', async () => {
      const menu = await mountTable();
      await hover(menu.$('#link-one'));
      await click(menu.$('#one'));
      const { x, y } = box(menu.surface);
      await menu.hover('Move to', 'Inbox');
      menu.stage.classList.add('busy');
      await expectToStayOpen(menu);
      expect([box(menu.surface).x, box(menu.surface).y]).to.eql([x, y]);
      await menu.click('Inbox');
      expect(menu.chosen).to.eql(['Inbox one']);
    });

    it('has focus again after Escape, and no style of ours', async () => {
      const menu = await mountTable();
      menu.$('#link-one').focus();
      menu.$('#one').focus();
      await press('Enter');
      await expectToStayOpen(menu);
      await press('Escape');
      expect([activeElement().id, menu.$('td [style]')]).to.eql(['one', null]);
    });
  });
}

describe('an invoker', () => {
  for (const [how, hide] of Object.entries({
    'hidden attribute': (button) => (button.hidden = true),
    'own style': (button) => (button.style.visibility = 'hidden'),
    "parent's style": (button) => (button.parentElement.style.display = 'none'),
  })) {
    it(`that is hidden by its ${how} closes the pop-up`, async () => {
      const menu = await mountPopup('<p><button id="one">Actions</button></p>', { for: 'one' });
      await click(menu.$('#one'));
      hide(menu.$('#one'));
      await until(() => !menu.element.open);
    });
  }

  it('has its own ARIA attributes again when the pop-up is gone', async () => {
    const markup = '<button id="one" aria-haspopup="true">Actions</button>';
    const menu = await mountPopup(markup, { for: 'one' });
    menu.element.remove();
    expect(menu.$('#one').outerHTML).to.equal(markup);
  });

  it('has an id of ours only while the pop-up is named after it', async () => {
    const menu = await mountPopup(ORDERS, OF_ROWS);
    const named = () => [...menu.stage.querySelectorAll('.more[id]')];
    for (const button of [menu.$('#row4 .more'), menu.$('#row0 .more')]) {
      await click(button);
      expect(named()).to.eql([button]);
      expect(menu.surface.getAttribute('aria-labelledby')).to.equal(button.id);
    }
    await press('Escape', 'Delete');
    expect(named()).to.eql([]);
  });

  it('may have display: contents', async () => {
    addStyles('.row, #wrapper { display: contents }');
    const markup = `${ORDERS}<p id="wrapper"><button>Actions</button></p>`;
    const menu = await mountPopup(markup, { for: 'wrapper', contextFor: '.row' });
    await rightClick(menu.$('#row2 b'));
    await expectToStayOpen(menu);
    await menu.click('Open');
    await click(menu.$('#wrapper button'));
    await expectToStayOpen(menu);
    expect(box(menu.surface).top).to.be.closeTo(box(menu.$('#wrapper button')).bottom, 6);
    await menu.click('Open');
    expect(menu.chosen).to.eql(['Open row2', 'Open wrapper']);
  });

  it('that is disabled, or whose button is, runs no shortcut', async () => {
    const menu = await mountPopup(ORDERS, OF_ROWS);
    menu.$('#row0 .more').ariaDisabled = 'true';
    menu.$('#row1 .more').disabled = true;
    menu.$('#row2').ariaDisabled = 'true';
    for (const selector of ['#row0 .more', '#row0', '#row1', '#row2', '#row2 .more', '#row3']) {
      Object.assign(menu.$(selector), { tabIndex: 0 }).focus();
      await press('Delete');
    }
    expect(menu.chosen).to.eql(['Delete row3']);
  });
});

describe('a pop-up that would be inert', () => {
  const PLAYER = '<div id="player"><button id="full">Full screen</button></div>';

  async function enterFullScreen(menu) {
    listen(menu.$('#full'), 'click', () => menu.$('#player').requestFullscreen());
    const changed = () =>
      new Promise((resolve) => listen(document, 'fullscreenchange', resolve, { once: true }));
    const entered = changed();
    await click(menu.$('#full'));
    afterThisTest(() => Promise.all([changed(), document.exitFullscreen()]));
    await entered;
    await settle();
  }

  // The other engines' drivers do not get the window's size back after full screen.
  const itInFullScreen = (title, test) => it(title, engine === 'chromium' ? test : undefined);

  itInFullScreen(
    "outside a full-screen element reports that, and leaves the browser's menu",
    async () => {
      const native = watchNativeMenu();
      const menu = await mountPopup(PLAYER, { contextFor: 'player' });
      await enterFullScreen(menu);
      await rightClick({ x: 200, y: 200 });
      expect([menu.element.open, native]).to.eql([false, [true]]);
      expectOneError(menu, 'invalid-option', 'full screen');
      menu.element.show({ x: 200, y: 200 });
      await settle();
      expectOneError(menu, 'invalid-option', 'full screen');

      menu.$('#player').append(menu.element);
      await rightClick({ x: 200, y: 200 });
      await menu.click('Open');
      expect(menu.chosen).to.eql(['Open player']);
    },
  );

  it('in an inert element reports that', async () => {
    const button = addMarkup('<button id="one">Actions</button>').firstChild;
    const parent = Object.assign(addMarkup(), { inert: true });
    const menu = await mountPopup('', { for: 'one', parent });
    await click(button);
    expect(menu.element.open).to.equal(false);
    expectOneError(menu, 'invalid-option', 'inert');
  });
});

popupInBothModes('a pop-up in a grid cell', (mount) => {
  /** The grid focuses the cell for any key or press that it hears, as data grids do. */
  async function mountInCell(options) {
    const grid = addMarkup(`<div role="grid"><div role="row">
      <div role="gridcell" tabindex="0">Order 1</div></div></div>`).firstChild;
    const cell = grid.querySelector('[role=gridcell]');
    const button = '<button id="one">Actions</button>';
    const menu = await mount(button, { for: 'one', parent: cell, ...options });
    const heard = [];
    for (const type of ['keydown', 'pointerdown', 'mousedown', 'mouseup', 'click']) {
      listen(grid, type, () => (heard.push(type), cell.focus()));
    }
    return { menu, heard };
  }

  for (const key of ['ArrowDown', 'Enter', 'Space']) {
    it(`keeps its keys from the grid, when ${key} opens it`, async () => {
      const { menu, heard } = await mountInCell();
      menu.$('#one').focus();
      await press(key, 'End', 'z', 'Home', 'ArrowDown', 'ArrowRight', 'Enter');
      expect(menu.chosen).to.eql(['Archive one']);
      expect(heard.filter((type) => type !== 'click')).to.eql([]);
      expect(activeElement().id).to.equal('one');
    });
  }

  it("keeps its clicks from the grid, and opens though the button's click reaches it", async () => {
    const { menu, heard } = await mountInCell();
    await click(menu.$('#one'));
    expect([menu.focused, heard.splice(0).at(-1)]).to.eql(['Open', 'click']);
    await menu.click('Move to');
    await menu.click('Inbox');
    expect([menu.chosen, heard, activeElement().id]).to.eql([['Inbox one'], [], 'one']);
  });

  it('lets the page hear of a chosen link', async () => {
    const { menu, heard } = await mountInCell({ items: [{ text: 'View', navigateUrl: '/view' }] });
    await click(menu.$('#one'));
    heard.length = 0;
    await menu.click('View');
    menu.$('#one').focus();
    await press('ArrowDown', 'Enter');
    expect(heard).to.eql(['click', 'click']);
    expect(menu.followed).to.eql(['/view', '/view']);
  });
});

describe('menu-open and menu-close of a pop-up', () => {
  it("tell the pop-up itself from the user's items", async () => {
    const menu = await mountPopup(ORDERS, OF_ROWS);
    await OPENINGS['its button'](menu);
    await menu.hover('Move to');
    await press('Escape', 'Escape');
    const details = [...menu.detailsOf('menu-open'), ...menu.detailsOf('menu-close')];
    const kinds = details.map(
      ({ isBuiltIn, item }) => isBuiltIn ?? menu.element.items.indexOf(item),
    );
    expect(kinds).to.eql([true, 1, 1, true]);
  });
});
