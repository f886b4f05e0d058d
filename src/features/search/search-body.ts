import { setAttributes } from '../../dom/attributes.js';
import { create, setChildren } from '../../dom/build.js';
import { submenuAria } from '../../model/rows/aria.js';
import type { BodyType, BodyView } from '../../view/branches/body.js';
import { idOf } from '../../view/context.js';
import { SearchBox } from './search-box.js';

/** The search box of each branch's element that has one. */
export const boxesByBranch = new WeakMap<Element, SearchBox>();
const searchableTypes = new WeakMap<BodyType, BodyType>();

/**
 * A menu may hold no field, so a pop-out becomes a group around the field and the menu. In a dialog,
 * Orca with Firefox would take the typed letters for its own commands.
 */
function withSearchBox(inner: BodyView): BodyView {
  const element = create('div');
  let box: SearchBox | undefined;
  return {
    element,
    draw(context, submenu, owner, rows) {
      const parts = inner.draw(context, submenu, owner, rows);
      const isInMenubar = !!submenu.role && submenu.isInRow;
      const scope = { context, owner, id: idOf(context, submenu), isInMenubar };
      box ??= new SearchBox(scope, context.layout);
      box.scope = scope;
      boxesByBranch.set(element, box);

      setAttributes(inner.element, {
        ...(isInMenubar ? { role: 'none' } : submenuAria(submenu, scope.id)),
        // A pop-up's top level has no item to be named by.
        ...(!owner.parent && { 'aria-labelledby': undefined }),
        'data-part': 'search-rows',
      });
      setChildren(inner.element, parts.children);
      setChildren(box.items, [inner.element]);
      const role = isInMenubar ? submenu.role : submenu.role && 'group';
      return {
        ...parts,
        field: box.field,
        children: [box.element, box.items],
        attributes: { ...parts.attributes, role, 'aria-busy': undefined, 'data-searchable': '' },
      };
    },
  };
}

/** The same kind of body, under a search field. A branch keeps its elements while its type is the same. */
export function searchable(type: BodyType): BodyType {
  const known = searchableTypes.get(type) ?? ((layout) => withSearchBox(type(layout)));
  searchableTypes.set(type, known);
  return known;
}
