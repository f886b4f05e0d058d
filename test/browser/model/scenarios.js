import fc from 'fast-check';

const LETTERS = ['a', 'b', 'c'];
const ARROWS = ['ArrowDown', 'ArrowUp', 'ArrowLeft', 'ArrowRight'];
const OTHER_KEYS = [
  'Enter',
  'Space',
  'Escape',
  'Escape',
  'Escape',
  'Home',
  'End',
  'Tab',
  'Shift+Tab',
];

const weighted = (...choices) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

function branches(levels) {
  const branch = fc.record({
    kind: fc.constantFrom(
      'plain',
      'plain',
      'plain',
      'plain',
      'link',
      'link',
      'selectable',
      'disabled',
    ),
    children:
      levels > 1 ? weighted([1, fc.constant([])], [3, branches(levels - 1)]) : fc.constant([]),
  });
  return weighted(...[1, 2, 3].map((length) => [length, fc.tuple(...Array(length).fill(branch))]));
}

/** Names each item after its place, so that names are unique and two trees have many in common. */
function toItems(siblings, reversed, parentText = '') {
  const items = siblings.map(({ kind, children }, index) => {
    const text = parentText + LETTERS[index];
    return {
      text,
      ...(kind === 'link' ? { navigateUrl: `/${text}` } : kind === 'plain' ? {} : { [kind]: true }),
      children: toItems(children, reversed, text),
    };
  });
  return reversed ? items.reverse() : items;
}

const items = fc
  .tuple(branches(4), fc.boolean())
  .map(([tree, reversed]) => toItems(tree, reversed));

const options = fc.record({
  orientation: fc.constantFrom('horizontal', 'vertical'),
  staticDisplayLevels: fc.constantFrom(1, 1, 1, 2),
  maximumDynamicDisplayLevels: fc.constantFrom(3, 3, 3, 3, 2, 1, 0),
  dir: fc.constantFrom('ltr', 'rtl'),
});

const step = (action, fields) => fc.record({ action: fc.constant(action), ...fields });

/** `pick` chooses among the items that show when the step is taken. */
const steps = weighted(
  [14, step('press', { key: fc.constantFrom(...ARROWS) })],
  [9, step('press', { key: fc.constantFrom(...OTHER_KEYS) })],
  [4, step('hover', { pick: fc.nat(99) })],
  [5, step('hoverDeep', { pick: fc.nat(99) })],
  [3, step('click', { pick: fc.nat(99) })],
  [2, step('leave', { pick: fc.nat(99) })],
  [1, step('clickOutside')],
  [2, step('swapItems', { items })],
  [1, step('switchMode')],
  [1, step('switchDirection')],
);

export const scenarios = fc.record({
  items,
  options,
  steps: fc.array(steps, { minLength: 20, maxLength: 20 }),
});
