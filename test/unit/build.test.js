import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compactTemplate } from '../../scripts/build/compact-templates.js';

const compact = (strings) => compactTemplate(strings).join('$');

test('a built template loses the line breaks in tags and around blocks', () => {
  assert.equal(
    compact`
      <ul
        class="a ${0}"
        role="menu"
      >
        ${0}
      </ul>
    `,
    '<ul class="a $" role=menu>$</ul>',
  );
});

test('a built template keeps the space between words and inline elements', () => {
  assert.equal(
    compact(['<b>one</b>\n  <link-like>two\n  ', '</link-like>']),
    '<b>one</b> <link-like>two $</link-like>',
  );
});

test('a built template keeps the quotes that its attributes need', () => {
  assert.equal(compact(['<use d="M1 2" fill="none"/>']), '<use d="M1 2" fill="none"/>');
});
