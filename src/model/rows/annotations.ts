import type { MenuNode } from '../items/node.js';
import { shortcutLabel } from '../keys/shortcut.js';
import type { PageOptions } from '../options/menu-options.js';

/** A kind of short text at the end of a row. */
interface AnnotationType {
  /** Its `data-part`. */
  part: string;
  tag: 'span' | 'kbd';
  /** True where the control tells a screen reader in another way. A server leaves these out. */
  isVisualOnly?: boolean;
  textOf: (node: MenuNode, options: PageOptions) => string | undefined;
}

export interface Annotation extends Omit<AnnotationType, 'textOf'> {
  text: string;
}

/** In the order in which they show. */
export const ANNOTATION_TYPES: readonly AnnotationType[] = [
  { part: 'badge', tag: 'span', textOf: ({ fields }) => String(fields.badge ?? '') },
  {
    part: 'shortcut',
    tag: 'kbd',
    isVisualOnly: true,
    textOf: ({ shortcut }, { keyNames }) => shortcut && shortcutLabel(shortcut, keyNames),
  },
];

export function annotationsOf(node: MenuNode, options: PageOptions): Annotation[] {
  const annotations: Annotation[] = [];
  for (const { part, tag, isVisualOnly, textOf } of ANNOTATION_TYPES) {
    const text = textOf(node, options);
    if (text) annotations.push({ part, tag, isVisualOnly, text });
  }
  return annotations;
}
