import { box, expect, IMAGE, inBothModes, textBox, until } from '../support/browser.js';

/** The query tells the images apart. */
const image = (name) => `${IMAGE}?${name}`;
const nameOf = (img) => new URL(img.src).search.slice(1);

const branch = (fields) => [
  {
    text: 'Top',
    ...fields,
    children: [{ text: 'Inner', ...fields, children: [{ text: 'Leaf' }] }],
  },
];

async function imagesLoaded(menu) {
  const images = [...menu.element.querySelectorAll('img')];
  await until(() => images.every((img) => img.complete));
  return images;
}

inBothModes('pop-out images', (mount) => {
  /** `built-in`, `none` or the image's name, for the static parent and the dynamic one. */
  async function arrowsOf(options, itemFields) {
    const menu = await mount({ items: branch(itemFields), ...options });
    await menu.hover('Top');
    return ['Top', 'Inner'].map((text) => {
      const picture = menu.item(text).querySelector('.popout-image > *');
      if (!picture) return 'none';
      return picture.localName === 'svg' ? 'built-in' : nameOf(picture);
    });
  }

  const urls = { staticPopOutImageUrl: image('static'), dynamicPopOutImageUrl: image('dynamic') };
  const switchedOff = {
    staticEnableDefaultPopOutImage: false,
    dynamicEnableDefaultPopOutImage: false,
  };

  it('are built in', async () => {
    expect(await arrowsOf({})).to.eql(['built-in', 'built-in']);
  });

  it('can be switched off for static parents', async () => {
    expect(await arrowsOf({ staticEnableDefaultPopOutImage: 'false' })).to.eql([
      'none',
      'built-in',
    ]);
  });

  it('can be switched off for dynamic parents', async () => {
    expect(await arrowsOf({ dynamicEnableDefaultPopOutImage: false })).to.eql(['built-in', 'none']);
  });

  it('come from the static URL for static parents alone', async () => {
    expect(await arrowsOf({ staticPopOutImageUrl: image('static') })).to.eql([
      'static',
      'built-in',
    ]);
  });

  it('come from the URLs even when the built-in one is off', async () => {
    expect(await arrowsOf({ ...urls, ...switchedOff })).to.eql(['static', 'dynamic']);
  });

  it('come from the item before all else', async () => {
    const own = { popOutImageUrl: image('own') };
    expect(await arrowsOf({ ...urls, ...switchedOff }, own)).to.eql(['own', 'own']);
  });

  it('never show on a leaf', async () => {
    const menu = await mount({ items: [{ text: 'Leaf', popOutImageUrl: image('own') }], ...urls });
    expect(menu.element.querySelectorAll('.popout-image')).to.have.length(0);
  });

  it('follow the text, in its color, hidden from assistive technology', async () => {
    const menu = await mount({ items: branch() });
    const item = menu.item('Top');
    const arrow = item.querySelector('.popout-image');
    item.style.cssText = 'color: rgb(1, 2, 3); transition: none';
    const { fill, stroke } = getComputedStyle(arrow.querySelector('path'));
    expect([fill, stroke].join()).to.match(/rgb\(1, 2, 3\)|currentcolor/i);
    expect(box(arrow).width).to.be.above(0);
    expect(box(arrow).left).to.be.at.least(textBox(item).right);
    expect(arrow.getAttribute('aria-hidden')).to.equal('true');
  });

  it('have a title, made from the plain text', async () => {
    const menu = await mount({ items: branch(), staticItemFormatString: '[{0}]' });
    await menu.hover('[Top]');
    const titles = () =>
      [...menu.element.querySelectorAll('.popout-image')].map(({ title }) => title);
    expect(titles()).to.eql(['Expand Top', 'Expand Inner']);
    await menu.set({
      staticPopOutImageTextFormatString: 'Open {0}',
      dynamicPopOutImageTextFormatString: '{0} has more',
    });
    expect(titles()).to.eql(['Open Top', 'Inner has more']);
  });
});

inBothModes('icons and separator images', (mount) => {
  /** The names of the images and the texts of the items in `container`, in the order they show. */
  function sequence(container, side = 'top') {
    return [...container.querySelectorAll('img, [data-part~=item]')]
      .filter((element) => element.closest('[role=menu], [role=menubar]') === container)
      .sort((a, b) => box(a)[side] - box(b)[side])
      .map((element) => (element.src ? nameOf(element) : element.textContent.trim()));
  }

  const pair = [{ text: 'A', children: [{ text: 'C' }, { text: 'D' }] }, { text: 'B' }];
  const separators = {
    staticTopSeparatorImageUrl: image('top'),
    staticBottomSeparatorImageUrl: image('bottom'),
    dynamicTopSeparatorImageUrl: image('over'),
    dynamicBottomSeparatorImageUrl: image('under'),
  };

  it('an icon stands before the text, and does not repeat the tooltip', async () => {
    const menu = await mount({
      items: [{ text: 'Save', imageUrl: image('icon'), toolTip: 'Keep it' }],
    });
    const [icon] = await imagesLoaded(menu);
    expect([nameOf(icon), icon.getAttribute('alt')]).to.eql(['icon', '']);
    expect(box(icon).right).to.be.at.most(textBox(menu.item('Save')).left);
  });

  for (const [orientation, side] of [
    ['vertical', 'top'],
    ['horizontal', 'left'],
  ]) {
    it(`separators surround each item of a ${orientation} menu, the first and last too`, async () => {
      const menu = await mount({ items: pair, orientation, ...separators });
      await imagesLoaded(menu);
      await menu.hover('A');
      const images = await imagesLoaded(menu);
      expect(sequence(menu.bar, side)).to.eql(['top', 'A', 'bottom', 'top', 'B', 'bottom']);
      expect(sequence(menu.popout('A'))).to.eql(['over', 'C', 'under', 'over', 'D', 'under']);
      expect(images.map((img) => img.getAttribute('alt'))).to.eql(Array(8).fill(''));
    });
  }

  it("an item's own separator replaces the bottom one", async () => {
    const items = [{ text: 'A', separatorImageUrl: image('own') }, { text: 'B' }];
    const menu = await mount({ items, ...separators });
    await imagesLoaded(menu);
    expect(sequence(menu.bar)).to.eql(['top', 'A', 'own', 'top', 'B', 'bottom']);
  });

  it('every image loads from a path with ~ and backslashes', async () => {
    const url = '~\\images\\dot.svg';
    const menu = await mount({
      appRoot: '/test/browser/fixtures',
      items: [{ ...branch()[0], imageUrl: url, popOutImageUrl: url, separatorImageUrl: url }],
      dynamicPopOutImageUrl: url,
      staticTopSeparatorImageUrl: url,
      dynamicTopSeparatorImageUrl: url,
      dynamicBottomSeparatorImageUrl: url,
    });
    await imagesLoaded(menu);
    await menu.hover('Top');
    const images = await imagesLoaded(menu);
    expect(images.map((img) => img.naturalWidth)).to.eql(Array(7).fill(12));
  });
});
