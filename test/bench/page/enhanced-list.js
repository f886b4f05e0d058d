let list;

/** Writes the markup that a library will enhance, and gives its outer list. */
export function writeList(container, markup) {
  container.innerHTML = markup;
  list = container.querySelector('ul');
  return list;
}

export const topItem = (index) => list.children[index].firstElementChild;

export const submenuItems = () => list.firstElementChild.querySelector('ul').children;
