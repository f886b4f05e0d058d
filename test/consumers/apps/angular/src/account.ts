import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import 'asp-menu';

@Component({
  selector: 'account-menu',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <asp-menu label="Account">
      <asp-menu-item text="Likes">
        <asp-menu-panel>
          <button (click)="likes.set(likes() + 1)">Hearts {{ likes() }}</button>
        </asp-menu-panel>
      </asp-menu-item>
    </asp-menu>
  `,
})
export class Account {
  protected readonly likes = signal(0);
}
