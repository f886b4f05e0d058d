function isEmpty(element: Element): boolean {
  return !element.textContent.trim() && !element.querySelector('img,svg,i,input');
}

/** The link of an item, or what stands in its place. `branch` holds other items' links. */
export function controlIn(
  cell: Element,
  branch?: Element | null,
  nonLink = 'a',
): HTMLElement | undefined {
  const first = cell.querySelector<HTMLElement>(`a,${nonLink}`);
  if (!first || branch?.contains(first)) {
    const [other] = cell.children;
    return other?.matches('span') && !isEmpty(other) ? other : undefined;
  }
  if (!isEmpty(first)) return first;
  // Links cannot nest, so the parser ends the server's link where a link in its text begins.
  const inner = [...cell.querySelectorAll<HTMLElement>('a[href]')].find(
    (link) => link !== first && !branch?.contains(link),
  );
  return inner ?? first;
}
