import { register } from '../elements/register.js';
import { AspBreadcrumb as Breadcrumb } from './asp-breadcrumb.js';

export type { BreadcrumbOptions, BreadcrumbStyles } from '../model/breadcrumb/options.js';

export const AspBreadcrumb = register('asp-breadcrumb', Breadcrumb);
export type AspBreadcrumb = Breadcrumb;

declare global {
  interface HTMLElementTagNameMap {
    'asp-breadcrumb': AspBreadcrumb;
  }
}
