import type { MenuNode } from '../../model/items/node.js';
import { RowDescriber } from '../../model/rows/describe-row.js';
import type { Row } from '../../model/rows/row.js';
import type { MenuState } from '../../model/state/menu-state.js';
import type { Results } from './results.js';
import { nameOf } from './search-index.js';

/** Describes each result as its item's row, standing in one flat list of options. */
export class ResultDescriber extends RowDescriber {
  readonly #level: number;
  readonly #isDynamic: boolean;
  readonly #shown: MenuNode[];

  constructor(
    state: MenuState,
    private readonly results: Results,
    private readonly listId: string,
  ) {
    super(state);
    const { outline } = state;
    this.#level = outline.levelOf(results.owner) + 1;
    this.#isDynamic = outline.hasPopOut(results.owner);
    this.#shown = results.shown;
  }

  override describe(node: MenuNode): Row {
    const { results } = this;
    const row = super.describe(node);
    const isMarked = node === results.marked;
    const checkedState = row.check && 'aria-checked';
    const spoken = [...results.trailOf(node), row.description].filter(Boolean);
    return {
      ...row,
      level: this.#level,
      isDynamic: this.#isDynamic,
      isAcross: false,
      isFirstInBar: false,
      isPushed: false,
      isTitle: false,
      position: this.#shown.indexOf(node) + 1,
      setSize: results.count,
      text: node.fields.text ? row.text : nameOf(node),
      spokenDescription: spoken.join(', '),
      arrow: row.acts ? undefined : row.arrow,
      branchHint: undefined,
      accessKey: undefined,
      // Only a link keeps its own. For any other item that has some, its own row is clicked.
      attributes: {
        ...row.link?.attributes,
        id: `${this.listId}_${node.key}`,
        'aria-selected': String(isMarked),
      },
      control: { element: 'link', role: 'option', checkedState, hasToggle: false },
      cellRole: 'none',
      isInMenu: true,
      tabIndex: -1,
      // An option cannot expand. Choosing a parent leads to its own place, and opens it there.
      acts: row.acts || row.opens,
      opens: false,
      isOpen: false,
      isHighlighted: isMarked,
      isPointedAt: isMarked,
      leadsToSelected: false,
    };
  }

  /** An item's own content may be one live node, which has to stay in its row. */
  override templateOf(): undefined {
    return undefined;
  }
}
