import type { ItemRole, PartStyle } from '../../model/styles/cascade.js';
import { classesOf } from '../menu-styles/style-order.js';
import { OriginalCascade } from './cascade.js';
import { listStyleBlock } from './list-style-block.js';

/** A List's styles: one block of rules under the root, which select by the List's own classes. */
export class ListCascade extends OriginalCascade {
  root(): PartStyle {
    return { css: listStyleBlock(this.order), classes: classesOf(this.order.root()) };
  }

  list(role: ItemRole): PartStyle {
    return { css: '', classes: classesOf(this.order.list(role)) };
  }

  /** The classes of the selected and hover styles were ignored. */
  item({ level, isDynamic }: ItemRole): PartStyle {
    return { css: '', classes: classesOf(this.order.item({ level, isDynamic })) };
  }
}
