import { expect, inBothModes } from '../support/browser.js';

const MARKUP = '<b>Bold</b> &amp; "quoted"';

const SCRIPT_URLS = [
  'javascript:window.scriptRan=true',
  'JaVaScRiPt:window.scriptRan=true',
  '  javascript:window.scriptRan=true',
  '\u0001javascript:window.scriptRan=true',
  'java\tscript:window.scriptRan=true',
  'java\r\nscript\n:window.scriptRan=true',
  '\u00a0javascript:window.scriptRan=true',
  'vbscript:MsgBox(1)',
  'data:text/html,<p>Hello',
];

inBothModes('text and URLs from elsewhere', (mount) => {
  it('markup in a text, a tooltip, a format or the skip link shows as typed', async () => {
    const menu = await mount({
      items: [{ text: MARKUP, toolTip: MARKUP, children: [{ text: MARKUP }] }],
      dynamicItemFormatString: '<b>{0}',
      skipLinkText: MARKUP,
      label: MARKUP,
    });
    await menu.hover(MARKUP);
    expect(menu.texts(MARKUP)).to.eql([`<b>${MARKUP}`]);
    expect(menu.item(MARKUP).title).to.equal(MARKUP);
    expect(menu.view.querySelector('.skip-link').textContent.trim()).to.equal(MARKUP);
    expect(menu.element.querySelectorAll('b')).to.have.length(0);
  });

  it('a script URL in any spelling is reported, and its item stays as a command', async () => {
    const items = SCRIPT_URLS.map((navigateUrl, index) => ({ text: `Link ${index}`, navigateUrl }));
    const menu = await mount({ items });
    expect(menu.errors.map(({ code }) => code)).to.eql(items.map(() => 'script-url'));
    for (const { text } of items) {
      expect(menu.item(text).hasAttribute('href'), text).to.equal(false);
      await menu.click(text);
      expect(menu.selected).to.eql([text]);
    }
    expect(menu.followed).to.eql([]);
  });

  it('a script URL that is spelled with entities in markup is dropped too', async () => {
    const item = '<asp-menu-item text="Link" navigate-url="&#106;ava&Tab;script&colon;void(1)">';
    const menu = await mount({ markup: `<asp-menu>${item}</asp-menu-item></asp-menu>` });
    expect(menu.item('Link').hasAttribute('href')).to.equal(false);
  });

  it('a script URL cannot be put together from appRoot', async () => {
    const menu = await mount({
      items: [{ text: 'Link', navigateUrl: '~/a' }],
      appRoot: 'javascript:1/',
    });
    expect(menu.item('Link').protocol).not.to.equal('javascript:');
  });

  it('the customary placeholders quietly mean no URL', async () => {
    const items = ['javascript:;', 'javascript:void(0)'].map((url) => ({
      text: url,
      navigateUrl: url,
    }));
    const menu = await mount({ items });
    expect(menu.items.map((item) => item.hasAttribute('href'))).to.eql([false, false]);
    expect(menu.errors).to.eql([]);
  });
});
