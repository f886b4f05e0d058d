/** The element that a page's script depends on. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- as querySelector has
export function required<T extends Element = HTMLElement>(
  selector: string,
  root: ParentNode = document,
): T {
  const element = root.querySelector<T>(selector);
  if (!element) throw new Error(`The page has no "${selector}".`);
  return element;
}

/** The value of the input, select or text area that fired an event. */
export function valueOf(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

export function isChecked(event: Event): boolean {
  return (event.target as HTMLInputElement).checked;
}

/** Sample menus link to pages that this site does not have. */
export function stayOnPage(container: HTMLElement): void {
  container.addEventListener('click', (event) => {
    if ((event.target as Element).closest('a[href]')) event.preventDefault();
  });
}
