import type { FeatureMenu } from '../feature.js';

const LISTS = '[data-part~=bar],[data-part=popout],[data-part=column-rows],[role=listbox]';
const ICONS = '[data-part=label]>[data-part=icon],[data-asp-icon]';

/** The first node that shows, within any wrappers that the page has given no look of their own. */
function firstShown(parent: Node): Node | undefined {
  const first = [...parent.childNodes].find(
    (node) => node instanceof Element || (node instanceof Text && node.data.trim()),
  );
  const isWrapper =
    first instanceof HTMLSpanElement &&
    (first.style.display === 'contents' || !first.matches('[class],[style]'));
  return isWrapper ? firstShown(first) : first;
}

/**
 * Marks an `svg` or `img` that comes before the text of an item's content, as no selector can tell it
 * from one that comes after. Returns true if that has changed.
 */
export function markLeadingIcon(content: HTMLElement): boolean {
  const first = firstShown(content);
  const isImage = first instanceof Element && first.matches('svg,img');
  const hasText = isImage && content.textContent.trim() !== first.textContent.trim();
  const icon = hasText ? first : null;
  const marked = content.querySelector('[data-asp-icon]');
  if (marked === icon) return false;
  marked?.removeAttribute('data-asp-icon');
  icon?.setAttribute('data-asp-icon', '');
  return true;
}

/** Marks the lists that hold an icon, whose other rows then leave room for one. */
export function markListsWithIcons({ host, state, view }: FeatureMenu): void {
  let marked = new Set<Element | null>();
  host.addController({
    hostUpdated() {
      const { tree, options } = state.outline;
      const mayHaveIcons =
        tree.fields.has('icon') ||
        tree.fields.has('content') ||
        (options.staticItemTemplate ?? options.dynamicItemTemplate);
      const icons = mayHaveIcons ? [...view.element.querySelectorAll(ICONS)] : [];
      const lists = new Set(icons.map((icon) => icon.closest(LISTS)));
      for (const list of new Set([...marked, ...lists])) {
        list?.toggleAttribute('data-icons', lists.has(list));
      }
      marked = lists;
    },
  });
}
