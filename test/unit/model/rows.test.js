import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { pageMatcher } from '../../../src/model/items/current-page.js';
import { EMPTY_TREE, MenuTree } from '../../../src/model/items/tree.js';
import { chooseAccordion } from '../../../src/features/accordion/presentation.js';
import { chooseBar } from '../../../src/model/presentations/bar.js';
import { DEFAULT_OPTIONS } from '../../../src/model/options/options.js';
import { controlAria } from '../../../src/model/rows/aria.js';
import { RowDescriber } from '../../../src/model/rows/describe-row.js';
import { describeSubmenu } from '../../../src/model/rows/submenu.js';
import { MenuState } from '../../../src/model/state/menu-state.js';
import { Outline } from '../../../src/model/state/outline.js';
import { renderToString } from '../../../src/server/index.js';

const ITEMS = [
  {
    text: 'Music',
    navigateUrl: '~/music',
    children: [
      { text: 'Styles', type: 'heading' },
      { text: 'Jazz', navigateUrl: '~/jazz', target: '_top', imageUrl: '~/sax.png' },
      { type: 'separator' },
      { text: 'Repeat', type: 'checkbox', checked: true, shortcut: 'Control+R' },
    ],
  },
  { text: 'Archive', navigateUrl: '/old', disabled: true },
];

const choose = (options, fit) => chooseAccordion(options, fit) ?? chooseBar(options);

function menuOf(given = {}) {
  const options = { ...DEFAULT_OPTIONS, appRoot: '/app', ...given };
  const matchPage = pageMatcher(options.currentUrl || 'none', 'https://example.com', '/app');
  const tree = new MenuTree(ITEMS, { ...EMPTY_TREE.context, options, matchPage });
  const state = new MenuState(new Outline(tree, options, {}, choose), () => {});
  const node = (path) => tree.find(path, false);
  return { state, node, row: (path) => new RowDescriber(state).describe(node(path)) };
}

function assertHas(actual, expected) {
  const picked = Object.keys(expected).map((name) => [name, actual[name]]);
  assert.deepEqual(Object.fromEntries(picked), expected);
}

describe('a row', () => {
  it('is plain data', () => {
    const { row } = menuOf();
    for (const path of ['Music', 'Music/Jazz', 'Music/Repeat', 'Archive']) {
      assert.deepStrictEqual(structuredClone(row(path)), row(path));
    }
  });

  it('has its link, its text and its place among the items', () => {
    assertHas(menuOf({ dynamicItemFormatString: '[{0}]' }).row('Music/Jazz'), {
      key: '0_1',
      text: '[Jazz]',
      level: 2,
      isDynamic: true,
      position: 1,
      setSize: 2,
      link: { url: '/app/jazz', target: '_top', rel: undefined, attributes: undefined },
      imageUrl: '/app/sax.png',
      acts: true,
      opens: false,
    });
  });

  it('follows the state', () => {
    const { state, node, row } = menuOf();
    assertHas(row('Music'), { isOpen: false, isHighlighted: false, tabIndex: 0 });
    state.enter(node('Music'));
    assertHas(row('Music'), { isOpen: true, isHighlighted: true });
    assertHas(row('Music/Jazz'), { isHighlighted: true, tabIndex: -1 });
  });

  it('neither acts nor links when it is disabled', () => {
    const disabledMark = { className: 'aspNetDisabled' };
    assertHas(menuOf().row('Archive'), { acts: false, link: undefined, disabledMark });
  });

  it('marks the current page, and the way to it', () => {
    const { row } = menuOf({ currentUrl: '~/jazz' });
    assertHas(row('Music/Jazz'), { current: 'page', branchHint: undefined });
    assertHas(row('Music'), { current: undefined, branchHint: 'Contains the current page' });
  });

  it('takes its role and controls from the pattern', () => {
    assertHas(controlAria(menuOf().row('Music/Repeat'), ''), {
      role: 'menuitemcheckbox',
      'aria-checked': 'true',
      'aria-keyshortcuts': 'Control+R',
    });
    const { row } = menuOf({ pattern: 'disclosure' });
    assertHas(controlAria(row('Music/Repeat'), ''), { role: undefined, 'aria-pressed': 'true' });
    assertHas(row('Music').control, { element: 'link', hasToggle: true });
    assert.equal(row('Music').toggleLabel, 'Expand Music');
  });
});

describe('a branch', () => {
  const submenuOf = ({ state, node }) => describeSubmenu(state.outline, node('Music'));

  it('shows where the presentation says', () => {
    const places = [{}, { orientation: 'horizontal' }, { submenuLayout: 'inline' }].map(
      (options) => submenuOf(menuOf(options)).place,
    );
    assert.deepEqual(places, ['beside', 'below', 'inline']);
  });

  it('is divided by its headings and separators', () => {
    const { sections } = submenuOf(menuOf()).body;
    assert.deepEqual(
      sections.map(({ group, nodes }) => [group?.label, nodes.length]),
      [
        ['Styles', 2],
        [undefined, 2],
      ],
    );
  });
});

it('the server reads a currentUrl of "None" as the element does', () => {
  const items = [{ text: 'None', navigateUrl: '/None' }];
  assert.doesNotMatch(renderToString(items, { currentUrl: 'None' }), /aria-current/);
  assert.match(renderToString(items, { currentUrl: '/None' }), /aria-current/);
});
