import { unknownAttributes } from '../../dom/attributes.js';
import { isElement } from '../../dom/tree.js';
import { quote, type Report } from '../../model/errors.js';
import { nameMeantBy } from '../../model/values/spelling.js';

const ITEM = 'asp-menu-item';

export function isView(node: Node | undefined): boolean {
  return isElement(node) && node.className === 'asp-menu-view';
}

/** Reports the attributes that are a letter or two away from one that the element knows. */
export function checkSpelling(
  element: Element,
  known: readonly string[],
  complain: (message: string) => void,
): void {
  for (const attribute of unknownAttributes(element, known)) {
    const meant = nameMeantBy(attribute, known);
    if (meant) complain(`<${element.localName}> has no attribute "${attribute}". Use "${meant}".`);
  }
}

function spaceBefore({ previousSibling }: Element): string | undefined {
  return previousSibling instanceof Text ? /\s+$/.exec(previousSibling.data)?.[0] : undefined;
}

/**
 * HTML ignores the slash in `<asp-menu-item />`, and leaves no trace of it but in the white space: the
 * menu's end tag closes the item, and what is indented like its sibling has become its child. So the
 * item is the menu's last child, or lies within that.
 */
function selfClosedItem(menu: Element): Element | undefined {
  const last = [...menu.childNodes].findLast((node) => !isView(node));
  if (!isElement(last) || last.localName !== ITEM) return undefined;
  return [last, ...last.querySelectorAll(ITEM)].find((item) => {
    const child = item.querySelector(`:scope>${ITEM}`);
    return child && spaceBefore(item) && spaceBefore(item) === spaceBefore(child);
  });
}

/** Reports children that look like items to their author, and are not what they seem. */
export function checkChildren(menu: Element, report: Report): void {
  const stray = menu.querySelector(':scope>a,:scope>li');
  if (stray) {
    report(
      'invalid-item',
      `A bare <${stray.localName}> in <${menu.localName}> is no item. Put the links in a <ul>, each in an <li>, or use <${ITEM}>.`,
    );
  }
  const swallower =
    selfClosedItem(menu) ?? menu.querySelector(`${ITEM}[type="separator" i]:has(>${ITEM})`);
  if (swallower) {
    const name = swallower.getAttribute('text') ?? swallower.getAttribute('type') ?? '';
    report(
      'invalid-item',
      `The item ${quote(name)} holds the items after it, as HTML has no self-closing tags. End each item with </${ITEM}>.`,
    );
  }
}
