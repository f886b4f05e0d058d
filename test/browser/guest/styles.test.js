import {
  addMarkup,
  addStyles,
  afterThisTest,
  box,
  expect,
  inBothModes,
  numberedItems,
  settle,
  siteItems,
} from '../../support/browser.js';
import { open, styleOf } from '../features/support.js';

inBothModes("beside the page's CSS", (mount) => {
  for (const css of [
    'html { max-width: 600px; margin: auto }',
    'html { margin: 30px 0 0 70px; border: 9px solid; position: relative }',
    'html { transform: translateX(40px) }',
    'html { writing-mode: vertical-rl } body > * { writing-mode: horizontal-tb; margin-right: 300px }',
    'html { scrollbar-gutter: stable both-edges }',
    'body { zoom: 1.25; margin-left: 50px }',
  ]) {
    it(`a pop-out adjoins its item with ${css}`, async () => {
      addStyles(css);
      const menu = await mount({ items: siteItems(), orientation: 'horizontal', theme: 'none' });
      await open(menu, 'Music/Rock');
      expect(box(menu.popout('Music')).left).to.be.closeTo(box(menu.item('Music')).left, 1);
      expect(box(menu.popout('Music')).top).to.be.closeTo(box(menu.item('Music')).bottom, 1);
      expect(box(menu.popout('Rock')).left).to.be.closeTo(box(menu.item('Rock')).right, 1);
    });
  }

  for (const theme of ['default', 'none']) {
    it(`no attribute, class or variable of an ancestor changes the theme "${theme}"`, async () => {
      const menu = await mount({ items: siteItems(), theme });
      await open(menu, 'Music');
      const looks = () =>
        [...menu.view.querySelectorAll('*')].map((part) =>
          ['width', 'height', 'display', 'color', 'background', 'transform', 'white-space']
            .map((property) => styleOf(part, property))
            .join(),
        );
      const before = looks();
      const marks = { orientation: 'horizontal', overflow: 'wrap', aspTheme: 'none' };
      Object.assign(menu.stage.dataset, marks, { inline: '', wrap: '', checks: '', across: '' });
      menu.stage.className = 'static dynamic selected';
      menu.stage.style.cssText = '--_item: red; --_hover: red; --_on-hover: red';
      await settle();
      expect(looks()).to.eql(before);
    });
  }

  for (const [color, scheme] of [
    ['oklch(0.95 0 0)', 'dark'],
    ['lab(95 0 0)', 'dark'],
    ['color(display-p3 1 1 0.9)', 'dark'],
    ['oklch(0.2 0.1 260)', 'light'],
  ]) {
    it(`with no theme, a pop-out under ${color} text is ${scheme}`, async () => {
      addStyles(`asp-menu a { color: ${color} }`);
      const menu = await mount({ items: siteItems(), theme: 'none' });
      await open(menu, 'Music');
      const [red] = styleOf(menu.popout('Music'), 'background-color').match(/\d+/);
      expect(red < 100 ? 'dark' : 'light').to.equal(scheme);
    });
  }

  it("in a frame, a pop-out is sized by the frame's window", async () => {
    const menu = await mount({ items: [{ text: 'Long', children: numberedItems(40) }] });
    const frame = addMarkup(
      '<iframe width="400" height="200" srcdoc="<!doctype html>">',
    ).firstChild;
    await new Promise((resolve) => frame.addEventListener('load', resolve));
    frame.contentDocument.body.append(menu.element);
    afterThisTest(() => menu.element.remove());
    menu.element.openSubmenu('Long');
    await menu.element.updateComplete;
    expect(box(menu.popout('Long')).bottom).to.be.within(190, 200);
  });
});
