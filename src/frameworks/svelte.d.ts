import type { HTMLAttributes } from 'svelte/elements';
import type {} from '../breadcrumb/index.js';
import type {} from '../popup/index.js';
import type { BreadcrumbEvents, Listeners, PropsByTag, WithAttributes } from './props.js';

export * from '../index.js';

type Checked<Tag extends keyof PropsByTag> = WithAttributes<PropsByTag[Tag]> &
  Omit<HTMLAttributes<HTMLElementTagNameMap[Tag]>, keyof PropsByTag[Tag]>;

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
    'asp-menu': Checked<'asp-menu'> & Listeners;
    'asp-menu-popup': Checked<'asp-menu-popup'> & Listeners;
    'asp-breadcrumb': Checked<'asp-breadcrumb'> & BreadcrumbEvents<Listeners>;
    'asp-menu-item': Checked<'asp-menu-item'>;
    'asp-menu-panel': Checked<'asp-menu-panel'>;
    'asp-menu-style': Checked<'asp-menu-style'>;
    'asp-menu-binding': Checked<'asp-menu-binding'>;
  }
}
