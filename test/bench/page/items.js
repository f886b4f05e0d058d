/** A badge, a description, an image or content, of which no two rows have the same. */
function detailOf(index, text) {
  const image = `<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16" id="${index}"/>`;
  return [
    { badge: index },
    { description: `About ${text}` },
    { imageUrl: `data:image/svg+xml,${encodeURIComponent(image)}` },
    { content: () => Object.assign(document.createElement('b'), { textContent: text }) },
  ][index % 4];
}

/** A `fanout` of [10, 3] is 10 items with 3 children each. `first` resizes the first pop-out. */
export function makeItems(shape, path = []) {
  const length = (path.join() === '1' && shape.first) || shape.fanout[path.length];
  return Array.from({ length }, (_, index) => {
    const place = [...path, index + 1];
    const text = `Item ${place.join('.')}`;
    return place.length < shape.fanout.length
      ? { text, children: makeItems(shape, place) }
      : {
          text,
          navigateUrl: `page-${place.join('-')}`,
          ...(shape.isDetailed && detailOf(index, text)),
        };
  });
}

/** Nested list items, for the menus that enhance HTML. `classesOf` gives `{ li, a, ul }`. */
export function listItems(items, classesOf = () => ({}), depth = 0) {
  return items
    .map((item) => {
      const classes = classesOf(item, depth);
      const open = (tag) => (classes[tag] ? `${tag} class="${classes[tag]}"` : tag);
      const link = `<${open('a')} href="${item.navigateUrl ?? '#'}">${item.text}</a>`;
      const list = item.children
        ? `<${open('ul')}>${listItems(item.children, classesOf, depth + 1)}</ul>`
        : '';
      return `<${open('li')}>${link}${list}</li>`;
    })
    .join('');
}

export function toSitemap(items) {
  const node = ({ text, navigateUrl = '', children = [] }) =>
    `<siteMapNode title="${text}" url="${navigateUrl}">${children.map(node).join('')}</siteMapNode>\n`;
  return `<siteMap>${node({ text: 'Home', children: items })}</siteMap>`;
}

/** A line of a table for each row. */
export function rowsMarkup(rows, markupOf) {
  return rows.map((row) => `<div>${markupOf(row)}</div>`).join('');
}
