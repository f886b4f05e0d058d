import { expect, holdClock, inBothModes, press } from '../../support/browser.js';

const items = [
  { text: 'Docs', navigateUrl: '~/docs?a#b' },
  { text: 'Shop', navigateUrl: '/shop' },
  { text: 'Away', navigateUrl: 'https://example.com/' },
  { text: 'Tab', navigateUrl: '/tab', target: '_blank' },
  { text: 'File', navigateUrl: '/file', attributes: { download: true } },
  { text: 'Off', navigateUrl: '/off', disabled: true },
  { text: 'Command' },
];

inBothModes('prefetch', (mount) => {
  async function mountWithLog() {
    const asked = [];
    const prefetch = (url, item) => asked.push(`${item.text} ${url}`);
    return { asked, menu: await mount({ items, appRoot: '/app', prefetch }) };
  }

  it('is called once for each link within the site that focus reaches', async () => {
    const { asked, menu } = await mountWithLog();
    await menu.tabIn();
    await press(...items.map(() => 'ArrowDown'));
    await menu.set({ items: structuredClone(items) });
    await press('ArrowDown');
    expect(asked).to.eql(['Docs /app/docs?a#b', 'Shop /shop']);
  });

  it('is called where the mouse rests, and not where it passes', async () => {
    const { asked, menu } = await mountWithLog();
    const clock = holdClock();
    await menu.focus('Command');
    await menu.hover('Docs', 'Shop');
    expect(asked).to.eql([]);
    await clock.tick(100);
    expect(asked).to.eql(['Shop /shop']);
  });
});
