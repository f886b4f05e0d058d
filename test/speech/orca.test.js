// One file, as a machine can run only one Orca at a time.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { menuPage, SITE } from './pages.js';
import { BROWSERS } from './support/browsers.js';
import { User } from './support/user.js';
import { WALKS } from './walks.js';

async function walk(user, page, steps) {
  await user.visit(page);
  const transcript = [];
  for (const [action, wanted, unwanted] of steps) {
    const isHeard = (speech) => wanted.test(speech);
    const said = await (action.click
      ? user.click(action.click, isHeard)
      : user.press(action, isHeard));
    transcript.push(`${action.click ?? action}: ${said}`);
    assert.ok(isHeard(said), `Orca did not say ${wanted}\n${transcript.join('\n')}`);
    assert.ok(!unwanted?.test(said), `Orca said ${unwanted}\n${transcript.join('\n')}`);
  }
}

for (const browser of Object.keys(BROWSERS)) {
  describe(`Orca in ${browser}`, () => {
    const user = new User();
    before(() => user.arrive(browser));
    after(() => user.leave());

    for (const [view, walks] of Object.entries(WALKS)) {
      for (const [title, [page, steps]] of Object.entries(walks)) {
        it(`${view}: ${title}`, () => walk(user, page, steps));
      }
    }

    it('a walk fails on a menu that has lost its expanded states', async () => {
      const script = `menu.updateComplete.then(() => {
        for (const item of menu.querySelectorAll('[aria-expanded]')) item.ariaExpanded = null;
      })`;
      const page = menuPage({ items: SITE.slice(1), script });
      await assert.rejects(walk(user, page, [['Tab', /Music collapsed/]]), /did not say/);
    });
  });
}
