import { Component, CUSTOM_ELEMENTS_SCHEMA, ElementRef, signal, viewChild } from '@angular/core';
import 'asp-menu';

@Component({
  selector: 'account-menu',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <asp-menu label="Account" [items]="items" />
    <div hidden>
      <div #panel>
        <button (click)="likes.set(likes() + 1)">Hearts {{ likes() }}</button>
      </div>
    </div>
  `,
})
export class Account {
  private readonly panel = viewChild.required<ElementRef<HTMLElement>>('panel');
  protected readonly likes = signal(0);
  protected readonly items = [{ text: 'Likes', panel: () => this.panel().nativeElement }];
}
