import { setAttributes } from '../../dom/attributes.js';
import { create, setChildren } from '../../dom/build.js';
import {
  SectionWrappers,
  type BarFrame,
  type BranchFrame,
  type FramedSection,
  type Layout,
  type RowFrame,
} from './layout.js';

function newRow(): RowFrame {
  const cell = create('li', { 'data-part': 'cell' });
  return {
    cell,
    outer: cell,
    draw(_context, _row, { cellAttributes, separatorBefore, controls, separatorAfter, branch }) {
      setAttributes(cell, cellAttributes);
      setChildren(cell, [separatorBefore, ...controls, separatorAfter, branch]);
    },
  };
}

/** Gives the children of one list. A group is a list within it. */
function newSections(): (sections: FramedSection[]) => HTMLElement[] {
  const groups = new SectionWrappers(() => {
    const list = create('ul', { 'data-part': 'wrapper' });
    return { list, wrapper: create('li', { role: 'none', 'data-part': 'wrapper' }, list) };
  });
  return (sections) =>
    sections.flatMap((section, index) => {
      const { rows, group } = section;
      const cells = rows.map((row) => row.outer);
      if (!group) return cells;
      const { list, wrapper } = groups.of(section, index);
      setAttributes(list, { role: group.role, 'aria-label': group.label });
      setChildren(list, cells);
      return wrapper;
    });
}

function newBar(): BarFrame {
  const bar = create('ul');
  const root = create('div');
  const childrenOf = newSections();
  return {
    root,
    bar,
    draw(rootAttributes, barAttributes, sections) {
      setAttributes(root, rootAttributes);
      setAttributes(bar, barAttributes);
      setChildren(root, [bar]);
      setChildren(bar, childrenOf(sections));
    },
  };
}

function newBranch(): BranchFrame {
  return { element: create('ul'), draw: newSections() };
}

export const listLayout: Layout = {
  mode: 'list',
  scrollerTag: 'li',
  hasScrollImages: false,
  newRow,
  newBar,
  newBranch,
  styled: ({ options, stylesheets }, css) =>
    css && options.includeStyleBlock ? stylesheets.ruleFor(css) : {},
  usualIndent: (row) => (row.isAcross ? '' : '1em'),
  controlCss: (style) => style.css,
};
