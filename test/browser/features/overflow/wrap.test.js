import { box, DIRECTIONS, expect, inBothModes } from '../../../support/browser.js';
import { ALL, mountIn, lineCount, expectBarFits } from './support.js';

inBothModes('overflow="wrap"', (mount) => {
  for (const { dir, start } of DIRECTIONS) {
    it(`goes on in further lines, from the ${start}`, async () => {
      const menu = await mountIn(mount, 260, { dir });
      expect(menu.texts()).to.eql(ALL);
      expectBarFits(menu);
      const first = box(menu.item('Home'));
      const nextLine = menu.items.map(box).find(({ top }) => top >= first.bottom);
      expect(nextLine[start]).to.be.closeTo(first[start], 1);
      await menu.resize(760);
      expect(lineCount(menu)).to.equal(1);
    });
  }
});
