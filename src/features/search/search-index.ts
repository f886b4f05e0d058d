import type { MenuNode } from '../../model/items/node.js';
import type { Outline } from '../../model/state/outline.js';
import { folderFor, type Fold } from './folding.js';
import type { Searchable } from './matching.js';

export interface IndexEntry extends Searchable {
  node: MenuNode;
}

/** All that a user could reach below one item, ready to be matched. */
export interface SearchIndex {
  language: string;
  fold: Fold;
  entries: IndexEntry[];
}

/** An index lasts as long as its tree, whose nodes are the keys. */
const indexes = new WeakMap<MenuNode, SearchIndex>();

/** An item that shows only an image goes by its tooltip. */
export function nameOf({ fields, text }: MenuNode): string {
  return fields.text || fields.toolTip || text;
}

function showsChildren(outline: Outline, node: MenuNode): boolean {
  if (node.depth + 1 < outline.options.staticDisplayLevels) return true;
  return outline.hasPopOut(node) ? !node.fields.panel : outline.isTitle(node);
}

function entriesBelow(outline: Outline, owner: MenuNode, fold: Fold): IndexEntry[] {
  const entries: IndexEntry[] = [];
  function visit(parent: MenuNode, trail: string): void {
    for (const node of parent.children) {
      if (node.isBuiltIn || !node.isFocusable) continue;
      const text = fold(nameOf(node)).trim();
      const { keywords } = node.fields;
      if (outline.takesFocus(node)) {
        entries.push({
          node,
          text,
          keywords: keywords ? fold(String(keywords)) : '',
          trail,
          isDisabled: !node.isSelectable && !outline.hasPopOut(node),
        });
      }
      if (node.hasChildren && showsChildren(outline, node)) visit(node, `${trail}${text} `);
    }
  }
  visit(owner, '');
  return entries;
}

/** `language` is that of the items, as a tag such as `sv`. */
export function indexBelow(outline: Outline, owner: MenuNode, language: string): SearchIndex {
  const known = indexes.get(owner);
  if (known?.language === language) return known;
  const fold = folderFor(language);
  const index = { language, fold, entries: entriesBelow(outline, owner, fold) };
  indexes.set(owner, index);
  return index;
}
