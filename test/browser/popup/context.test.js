import {
  activeElement,
  addMarkup,
  afterThisTest,
  box,
  click,
  expect,
  holdClock,
  holdFinger,
  holdMouse,
  hover,
  isOnScreen,
  itWith,
  listen,
  pointOf,
  press,
  settle,
  swipe,
  tap,
} from '../../support/browser.js';
import { mountPopup, popupInBothModes, rightClick, watchNativeMenu } from './support.js';

const AREA = `<input id="elsewhere" aria-label="Elsewhere">
  <div id="area" style="position: fixed; inset: 40px 0 10px">
    <p id="inner" style="height: 40px">Inner</p><button id="file">File</button>
    <input id="field" aria-label="Name">
  </div>`;

popupInBothModes('a context menu', (mount) => {
  const mountArea = (options) => mount(AREA, { contextFor: 'area', label: 'File', ...options });

  it('opens at the pointer, moves with the next right click, and gives focus back', async () => {
    const native = watchNativeMenu();
    const menu = await mountArea();
    menu.$('#elsewhere').focus();
    for (const point of [
      { x: 400, y: 300 },
      { x: 120, y: 200 },
    ]) {
      await rightClick(point);
      expect(box(menu.surface).left).to.be.closeTo(point.x, 3);
      expect(box(menu.surface).top).to.be.closeTo(point.y, 3);
    }
    await expect(menu.element).to.be.accessible();
    await menu.click('Open');
    expect([menu.chosen, activeElement().id, native]).to.eql([
      ['Open area'],
      'elsewhere',
      [false, false],
    ]);
  });

  it("flips at the window's edges, and opens toward the left in right-to-left", async () => {
    const parent = addMarkup();
    const menu = await mountArea({ parent });
    await rightClick({ x: 770, y: 570 });
    expect(box(menu.surface).right).to.be.closeTo(770, 3);
    expect(box(menu.surface).bottom).to.be.closeTo(570, 3);
    parent.dir = 'rtl';
    await rightClick({ x: 400, y: 300 });
    expect(box(menu.surface).right).to.be.closeTo(400, 3);
    expect(isOnScreen(menu.surface)).to.equal(true);
  });

  it('chooses nothing when the button is released over an item', async () => {
    const menu = await mountArea();
    await holdMouse({ x: 300, y: 300 }, () => hover({ x: 320, y: 320 }), 'right');
    expect([menu.element.open, menu.chosen]).to.eql([true, []]);
  });

  it('opens at the focused element by Shift+F10', async () => {
    watchNativeMenu();
    const menu = await mountArea();
    menu.$('#file').focus();
    await press('Shift+F10');
    expect(menu.focused).to.equal('Open');
    expect(box(menu.surface).top).to.be.closeTo(box(menu.$('#file')).bottom, 5);
    await press('Escape');
    expect(activeElement().id).to.equal('file');
  });

  it("leaves a text field, and a refused opening, to the browser's menu", async () => {
    const native = watchNativeMenu();
    const menu = await mountArea();
    await rightClick(menu.$('#field'));
    listen(menu.element, 'menu-before-open', (event) => event.preventDefault());
    await rightClick({ x: 300, y: 300 });
    expect([native, menu.element.open]).to.eql([[true, true], false]);
  });

  it('gives way to the pop-up of an area within its own', async () => {
    const outer = await mountArea();
    const inner = await mount('', { contextFor: 'inner' });
    await rightClick(outer.$('#inner'));
    expect([outer.element.open, inner.element.invoker?.id]).to.eql([false, 'inner']);
  });

  it('has its shortcut act within the area, but not in a field', async () => {
    const menu = await mountArea();
    for (const id of ['#elsewhere', '#field', '#file']) {
      menu.$(id).focus();
      await press('Delete');
    }
    expect(menu.chosen).to.eql(['Delete area']);
  });

  itWith('touch')('opens on a long press, whose release chooses nothing', async () => {
    const clock = holdClock();
    const menu = await mountArea();
    const clicks = [];
    listen(menu.stage, 'click', ({ target }) => clicks.push(target.id));
    await holdFinger(menu.$('#file'), () => clock.tick(500));
    expect([menu.element.open, menu.chosen, clicks]).to.eql([true, [], []]);
    expect(box(menu.surface).left).to.be.closeTo(pointOf(menu.$('#file')).x, 3);
    await menu.tap('Open');
    expect(menu.chosen).to.eql(['Open area']);
  });

  itWith('touchScrolling')('does not open for a finger that scrolls', async () => {
    const clock = holdClock();
    const menu = await mountArea();
    await swipe({ x: 300, y: 300 }, 80);
    await clock.tick(1000);
    expect(menu.element.open).to.equal(false);
  });
});

describe("Android's long press", () => {
  /** What Chrome raises on Android while the finger is still down. */
  async function reportLongPress(target) {
    const { x: clientX, y: clientY } = pointOf(target);
    const init = { bubbles: true, cancelable: true, button: -1, pointerType: 'touch' };
    target.dispatchEvent(new PointerEvent('contextmenu', { ...init, clientX, clientY }));
    await settle();
  }

  for (const delay of [400, 1000]) {
    for (const isRefused of [false, true]) {
      const title = `at ${delay} ms asks once${isRefused ? ' if refused' : ', and opens at the finger'}`;
      itWith('touch')(title, async () => {
        const clock = holdClock();
        const native = watchNativeMenu();
        const menu = await mountPopup(AREA, { contextFor: 'area' });
        let asked = 0;
        listen(menu.element, 'menu-before-open', (event) => {
          asked++;
          if (isRefused) event.preventDefault();
        });
        const inner = menu.$('#inner');
        await holdFinger(inner, async () => {
          await clock.tick(delay);
          await reportLongPress(inner);
          if (!isRefused) expect(box(menu.surface).left).to.be.closeTo(pointOf(inner).x, 3);
          await clock.tick(1000);
        });
        expect([asked, menu.element.open, native[0]]).to.eql([1, !isRefused, isRefused]);
      });
    }
  }
});

describe('a tap on a context area', () => {
  itWith('touch')('leaves its styles as they were, also with two pop-ups', async () => {
    const markup = '<p id="plain">Plain</p><p id="styled" style="user-select: all;">Styled</p>';
    const menu = await mountPopup(markup, { contextFor: 'p' });
    await mountPopup('', { contextFor: 'p' });
    for (const area of [menu.$('#plain'), menu.$('#styled')]) {
      const before = area.getAttribute('style');
      await tap(area);
      expect(area.getAttribute('style')).to.equal(before);
    }
  });
});

describe('Shift+F10 in an editor', () => {
  const STYLE =
    'display: block; width: 400px; height: 300px; padding: 0; font: 16px/20px monospace';

  for (const [where, content, caret] of [
    ['on an empty line', '<div>A</div><div>B</div><div><br></div>', (e) => [e.lastChild, 0]],
    ['between line breaks', 'A<br>B<br><br>C', (e) => [e, 4]],
    [
      'between newlines',
      '<div style="white-space: pre-wrap">A\nB\n\nC</div>',
      (e) => [e.firstChild.firstChild, 4],
    ],
    [
      'in an empty block',
      '<div>A</div><div>B</div><div style="height: 20px"></div>',
      (e) => [e.lastChild, 0],
    ],
  ]) {
    it(`opens at the caret ${where}`, async () => {
      watchNativeMenu();
      const markup = `<div id="editor" contenteditable style="${STYLE}">${content}</div>`;
      const menu = await mountPopup(markup, { contextFor: 'editor' });
      const editor = menu.$('#editor');
      editor.focus();
      getSelection().collapse(...caret(editor));
      await press('Shift+F10');
      expect(box(menu.surface).top - box(editor).top).to.be.closeTo(62, 4);
      expect(box(menu.surface).left).to.be.closeTo(box(editor).left, 3);
    });
  }

  it('opens at the caret of a textarea', async () => {
    watchNativeMenu();
    const markup = `<textarea id="editor" style="${STYLE}">A\nB\n\nC</textarea>`;
    const menu = await mountPopup(markup, { contextFor: 'editor' });
    const editor = menu.$('#editor');
    editor.focus();
    editor.setSelectionRange(4, 4);
    await press('Shift+F10');
    expect(box(menu.surface).top - box(editor).top).to.be.closeTo(62, 4);
    expect(box(menu.surface).left).to.be.closeTo(box(editor).left, 4);
  });
});

popupInBothModes('a selected word', (mount) => {
  const TEXT = 'one <b>two</b> three';

  for (const [where, markup] of Object.entries({
    'plain text': `<p id="area">${TEXT}</p>`,
    'an area that takes focus': `<p id="area" tabindex="0">${TEXT}</p>`,
    'an editor': `<p id="area" contenteditable>${TEXT}</p>`,
  })) {
    for (const [how, open] of Object.entries({
      'a right click': (menu) => rightClick(menu.$('b')),
      'a button': (menu) => click(menu.$('#tools')),
    })) {
      const leavesEditor = where === 'an editor' && how === 'a button';
      const test = leavesEditor ? itWith('unfocusedEditorSelection') : it;
      test(`in ${where} is there for a command, by ${how}`, async () => {
        const seen = [];
        const items = [{ text: 'Look up', onClick: () => seen.push(String(getSelection())) }];
        const options = { items, contextFor: 'area', for: 'tools' };
        const menu = await mount(`${markup}<button id="tools">Tools</button>`, options);
        await click(menu.$('b'));
        getSelection().selectAllChildren(menu.$('b'));
        await open(menu);
        await menu.click('Look up');
        expect([...seen, String(getSelection())]).to.eql(['two', 'two']);
      });
    }
  }
});

describe("Android's Back", () => {
  const itWithWatcher = (title, test) => it(title, window.CloseWatcher ? test : undefined);

  itWithWatcher('closes a pop-up, and is left to the page once that is closed', async () => {
    const watchers = new Set();
    const { CloseWatcher } = window;
    afterThisTest(() => Object.assign(window, { CloseWatcher }));
    window.CloseWatcher = class extends CloseWatcher {
      constructor() {
        watchers.add(super());
      }
      destroy() {
        watchers.delete(this);
        super.destroy();
      }
    };
    const menu = await mountPopup(AREA, { contextFor: 'area' });
    await rightClick(menu.$('#inner'));
    await menu.hover('Move to');
    await press('Escape');
    expect([menu.element.open, watchers.size]).to.eql([true, 1]);
    for (const watcher of watchers) watcher.requestClose();
    await settle();
    expect([menu.element.open, watchers.size]).to.eql([false, 0]);
  });
});
