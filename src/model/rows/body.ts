import type { ItemTemplate } from '../items/item.js';
import type { MenuNode } from '../items/node.js';
import type { Place } from '../presentations/presentation.js';
import type { Outline } from '../state/outline.js';

/** A list with more rows than this takes noticeably long to draw. */
export const LONG_LIST = 150;

/** A run of rows. A heading or a group's title names the rows up to the next divider. */
export interface Section {
  nodes: MenuNode[];
  group?: { label: string; role: 'group' | 'list' };
}

export interface Rows {
  kind: 'rows';
  sections: Section[];
}

/** A mega panel. Its sections fill up to `count` columns, line by line. */
export interface Columns {
  kind: 'columns';
  count: number;
  sections: Section[];
}

/** The user's own content. */
export interface Content {
  kind: 'content';
  template: ItemTemplate;
}

/** What a branch holds. */
export type Body = Rows | Columns | Content;

/** The rows of a branch, or without an owner, of the bar. */
export function describeRows(outline: Outline, owner?: MenuNode): Rows {
  const sections: Section[] = [];
  let title: MenuNode | undefined;
  for (const node of outline.rowsOf(owner)) {
    const last = sections.at(-1);
    const endsGroup = !!title && node.parent !== title;
    const isTitle = outline.isTitle(node);
    if (isTitle || endsGroup) title = isTitle ? node : undefined;

    if (isTitle || (!title && node.fields.type === 'heading')) {
      const group = { label: node.text, role: outline.pattern.roles.list ?? 'group' } as const;
      sections.push({ nodes: [node], group });
    } else if (last && !endsGroup && (title ?? node.isFocusable)) last.nodes.push(node);
    else sections.push({ nodes: [node] });
  }
  return { kind: 'rows', sections };
}

/** Shares rows among columns, the first of which take any that are left over. */
function distribute(nodes: MenuNode[], count: number): Section[] {
  const rest = [...nodes];
  const sections: Section[] = [];
  while (rest.length) {
    sections.push({ nodes: rest.splice(0, Math.ceil(rest.length / (count - sections.length))) });
  }
  return sections;
}

export function placeOf(outline: Outline, owner: MenuNode): Place {
  return outline.presentation.placeAt(outline.pathTo(owner).length - 1);
}

/** A branch in the page's flow has no room for columns. */
export function describeBody(outline: Outline, owner: MenuNode): Body {
  const { panel, columns } = owner.fields;
  if (panel) return { kind: 'content', template: panel };
  const rows = describeRows(outline, owner);
  if (!columns || placeOf(outline, owner) === 'inline') return rows;
  const [only, ...others] = rows.sections;
  const isUndivided = only && !only.group && !others.length;
  const sections = isUndivided ? distribute(only.nodes, columns) : rows.sections;
  return { kind: 'columns', count: Math.min(columns, sections.length), sections };
}
