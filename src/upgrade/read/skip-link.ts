/** The link before a menu that leads past it. */
export function skipLinkOf(root: Element): HTMLElement | undefined {
  const link = root.previousElementSibling as HTMLElement | null;
  return link?.getAttribute('href')?.endsWith(`#${root.id}_SkipLink`) ? link : undefined;
}
