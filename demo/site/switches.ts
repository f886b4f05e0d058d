/** A `data-sets` radio group sets that attribute on its section's menus, or on `data-on`. */
export function setUpSwitches(): void {
  for (const group of document.querySelectorAll<HTMLElement>('[data-sets]')) {
    const { sets = '', on = 'asp-menu, asp-menu-popup, asp-breadcrumb:not([theme=original])' } =
      group.dataset;
    const apply = (): void => {
      const value = group.querySelector<HTMLInputElement>(':checked')?.value ?? '';
      const targets = group.closest('section')?.querySelectorAll(on) ?? [];
      for (const target of targets) target.setAttribute(sets, value);
    };
    group.addEventListener('change', apply);
    // Browsers restore radio buttons on Back without a change event.
    addEventListener('pageshow', apply);
  }
}
