import { classNames, setAttributes } from '../../dom/attributes.js';
import { create, setChildren } from '../../dom/build.js';
import type { Attributes } from '../../model/rows/aria.js';
import {
  SectionWrappers,
  type BarFrame,
  type BranchFrame,
  type FramedSection,
  type Layout,
  type RowFrame,
} from '../../view/layout/layout.js';

const NO_ROLE = { role: 'none' };

function newRow(): RowFrame {
  const holder = create('td', NO_ROLE);
  const box = create('table', NO_ROLE, create('tbody', NO_ROLE, create('tr', NO_ROLE, holder)));
  const cell = create('td', { 'data-part': 'cell' });
  let line: HTMLElement | undefined;
  const frame: RowFrame & { outer: HTMLElement } = {
    cell,
    outer: cell,
    draw(
      _context,
      row,
      { cellAttributes, controls, style, separatorBefore, separatorAfter, branch },
    ) {
      setAttributes(cell, cellAttributes);
      if (row.kind === 'item') {
        setAttributes(box, { class: style.classes || undefined });
        setChildren(holder, controls);
        setChildren(cell, [separatorBefore, box, separatorAfter, branch]);
      } else setChildren(cell, controls);

      frame.outer = row.isAcross ? cell : (line ??= create('tr', NO_ROLE));
      if (frame.outer !== cell) setChildren(frame.outer, [cell]);
    },
  };
  return frame;
}

/** Gives the bodies of one table, each of which is a section. */
function newSections(): (sections: FramedSection[], isAcross: boolean) => HTMLElement[] {
  const wrappers = new SectionWrappers(() => ({
    body: create('tbody'),
    line: create('tr', NO_ROLE),
  }));
  return (sections, isAcross) =>
    sections.map((section, index) => {
      const { body, line } = wrappers.of(section, index);
      const { rows, group } = section;
      const cells = rows.map((row) => row.outer);
      setAttributes(
        body,
        group ? { role: group.role, 'data-part': 'wrapper', 'aria-label': group.label } : NO_ROLE,
      );
      setChildren(line, isAcross ? cells : []);
      setChildren(body, isAcross ? [line] : cells);
      return body;
    });
}

/** One table is both the root and the bar. */
function merge(root: Attributes, bar: Attributes): Attributes {
  return {
    ...bar,
    role: bar.role || 'none',
    'data-part': 'root bar',
    class: classNames(root.class as string, bar.class as string),
    style: [root.style, bar.style].filter(Boolean).join(';') || undefined,
  };
}

function newBar(): BarFrame {
  const table = create('table');
  const childrenOf = newSections();
  return {
    root: table,
    bar: table,
    draw(root, bar, sections, isAcross) {
      setAttributes(table, merge(root, bar));
      setChildren(table, childrenOf(sections, isAcross));
    },
  };
}

function newBranch(): BranchFrame {
  const table = create('table', NO_ROLE);
  const childrenOf = newSections();
  return {
    element: create('div'),
    draw(sections) {
      setChildren(table, childrenOf(sections, false));
      return [table];
    },
  };
}

export const tableLayout: Layout = {
  mode: 'table',
  scrollerTag: 'div',
  hasScrollImages: true,
  newRow,
  newBar,
  newBranch,
  styled: (_context, css) => (css ? { style: css } : {}),
  usualIndent: () => '16px',
  // The item's table has the classes too, and a border or a relative font size would double.
  controlCss: ({ css, classes }) => (classes ? `border-style:none;font-size:1em;${css}` : css),
};
