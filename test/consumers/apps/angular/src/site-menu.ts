import { Location } from '@angular/common';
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
      [appRoot]="location.prepareExternalUrl('/')"
      [currentUrl]="'~' + (router.lastSuccessfulNavigation()?.finalUrl ?? '/')"
      [navigate]="navigate"
      (menu-item-click)="log($event)"
    />
  `,
})
export class SiteMenu {
  readonly items = input.required<MenuItem[]>();
  protected readonly router = inject(Router);
  protected readonly location = inject(Location);
  protected readonly navigate = (url: string) =>
    this.router.navigateByUrl(this.location.normalize(url));

  protected log(event: MenuEventMap['menu-item-click']) {
    console.info('Chose', event.detail.valuePath);
  }
}
