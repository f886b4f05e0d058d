/** A link's `navigateUrl`. An empty `href` leads to the page's base, while an empty `navigateUrl` means no link. */
export function linkUrlOf(link: Element): string | undefined {
  const href = link.getAttribute('href') ?? undefined;
  return href?.trim() === '' ? link.baseURI.replace(/#.*/, '') : href;
}
