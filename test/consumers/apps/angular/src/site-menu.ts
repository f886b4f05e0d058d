import { Component, CUSTOM_ELEMENTS_SCHEMA, inject, input } from '@angular/core';
import { Router } from '@angular/router';
import 'asp-menu';
import type { MenuEventMap, MenuItem } from 'asp-menu';

@Component({
  selector: 'site-menu',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <asp-menu
      label="Main"
      orientation="horizontal"
      [items]="items()"
      [currentUrl]="router.lastSuccessfulNavigation()?.finalUrl?.toString()"
      (menu-item-click)="route($event)"
    />
  `,
})
export class SiteMenu {
  readonly items = input.required<MenuItem[]>();
  protected readonly router = inject(Router);

  protected route(event: MenuEventMap['menu-item-click']) {
    const url = event.detail.item.navigateUrl;
    if (!url?.startsWith('/')) return;
    event.preventDefault();
    this.router.navigateByUrl(url);
  }
}
