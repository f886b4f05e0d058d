import type { MenuItem } from './item.js';

export type Status = 'loading' | 'retry' | 'empty';

/** The row that stands in for a lazy item's children while there are none. */
export class StatusItem implements MenuItem {
  readonly selectable: boolean;

  constructor(
    readonly status: Status,
    readonly text: string,
  ) {
    this.selectable = status === 'retry';
  }
}
