const REFERENCES = [
  'for',
  'form',
  'list',
  'popovertarget',
  'aria-labelledby',
  'aria-describedby',
  'aria-controls',
];

/** A label would go to the hidden original of its field, as that comes first in the page. */
function renameReferencedIds(copy: DocumentFragment): void {
  const byId = new Map([...copy.querySelectorAll('[id]')].map((element) => [element.id, element]));
  const rename = (id: string): string => {
    const element = byId.get(id);
    return element ? (element.id = `${id}-in-menu`) : id;
  };
  for (const name of byId.size ? REFERENCES : []) {
    for (const element of copy.querySelectorAll(`[${name}]`)) {
      element.setAttribute(name, (element.getAttribute(name) ?? '').replace(/\S+/g, rename));
    }
  }
}

/** A copy keeps what was typed, but has its caret at the start. Only a new value moves that in any field. */
function putCaretsAtEnd(copy: DocumentFragment): void {
  for (const field of copy.querySelectorAll<HTMLInputElement>(':read-write:is(input,textarea)')) {
    const { value } = field;
    if (value === field.defaultValue) continue;
    field.value = '';
    field.value = value;
  }
}

/** A copy of some of the page's nodes, which stay where they are, hidden. */
export function copyOf(nodes: Iterable<Node>): DocumentFragment {
  const copy = new DocumentFragment();
  for (const node of nodes) copy.append(node.cloneNode(true));
  renameReferencedIds(copy);
  putCaretsAtEnd(copy);
  return copy;
}
