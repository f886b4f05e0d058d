import { Location } from '@angular/common';
import { Component, inject, signal } from '@angular/core';
import { ServedMenu } from './served-menu';

/** The root of the pages that a server renders. */
@Component({
  selector: 'app-root',
  imports: [ServedMenu],
  template: `
    <served-menu [items]="items" [currentUrl]="path()" />
    <h1>{{ path() }}</h1>
  `,
})
export class Site {
  protected readonly path = signal(inject(Location).path() || '/');
  protected readonly items = [
    { text: 'Home', navigateUrl: '/' },
    { text: 'Music', children: [{ text: 'Jazz', navigateUrl: '~/jazz' }] },
  ];

  constructor() {
    inject(Location).onUrlChange((url) => this.path.set(url || '/'));
  }
}
