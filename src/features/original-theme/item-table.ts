import { setAttributes } from '../../dom/attributes.js';
import { create, setChildren } from '../../dom/build.js';
import type { FramedSection, RowFrame } from '../../view/layout/layout.js';
import { TableRow } from './table-row.js';
import { newTable, NO_ROLE, Slot } from './tables.js';

/** The rows under a heading. */
interface Group {
  rows: TableRow[];
  group: NonNullable<FramedSection['group']>;
}

type Entry = TableRow | Group;

interface Place {
  level: number;
  isAcross: boolean;
  /** The very last row of the bar or the pop-out. */
  last: TableRow | undefined;
}

interface Nested {
  slot: Slot;
  table: ItemTable;
}

const isTableRow = (frame: RowFrame): frame is TableRow => frame instanceof TableRow;

const firstRowOf = (entry: Entry | undefined): TableRow | undefined =>
  entry && 'rows' in entry ? entry.rows[0] : entry;

/** A table of items, with a table in it for each run of a deeper static level, and for each group. */
export class ItemTable {
  readonly element: HTMLElement;
  readonly #body = create('tbody', NO_ROLE);
  readonly #line = create('tr', NO_ROLE);
  /** Each by its parent item or its heading, so that drawing again moves no row. */
  readonly #levels = new WeakMap<object, Nested>();
  readonly #groups = new WeakMap<object, Nested>();

  constructor(attributes?: Record<string, string>) {
    this.element = newTable(this.#body, attributes);
  }

  draw(sections: FramedSection[], isAcross: boolean): void {
    const entries = sections.flatMap<Entry>(({ rows, group }) =>
      group ? { rows: rows.filter(isTableRow), group } : rows.filter(isTableRow),
    );
    const last = sections.at(-1)?.rows.findLast(isTableRow);
    this.#fill(entries, { level: 1, isAcross, last });
  }

  #fill(entries: Entry[], place: Place): void {
    const isDeeper = (entry?: Entry): boolean => (firstRowOf(entry)?.level ?? 0) > place.level;
    const pieces = entries.flatMap((entry, index) => {
      if (!isDeeper(entry)) {
        return 'rows' in entry ? this.#drawGroup(entry, place) : entry.pieces(entry === place.last);
      }
      if (isDeeper(entries[index - 1])) return [];
      let end = index;
      while (isDeeper(entries[end])) end++;
      return this.#drawLevel(firstRowOf(entries[index - 1]), entries.slice(index, end), place);
    });
    setChildren(this.#line, place.isAcross ? pieces : []);
    setChildren(this.#body, place.isAcross ? [this.#line] : pieces);
  }

  #drawLevel(parent: TableRow | undefined, entries: Entry[], place: Place): HTMLElement {
    const { slot, table } = nestedIn(this.#levels, parent ?? this);
    const level = place.level + 1;
    setAttributes(table.element, firstRowOf(entries[0])?.tableAttributes(level) ?? {});
    table.#fill(entries, { ...place, level });
    return slot.outer(place.isAcross);
  }

  #drawGroup({ rows, group }: Group, place: Place): HTMLElement {
    const { slot, table } = nestedIn(this.#groups, rows[0] ?? this);
    setAttributes(table.element, { role: group.role, 'aria-label': group.label });
    table.#fill(rows, place);
    return slot.outer(place.isAcross);
  }
}

function nestedIn(tables: WeakMap<object, Nested>, key: object): Nested {
  let nested = tables.get(key);
  if (!nested) {
    nested = { slot: new Slot(), table: new ItemTable({ width: '100%' }) };
    nested.slot.cell.append(nested.table.element);
    tables.set(key, nested);
  }
  return nested;
}
