import { Component, CUSTOM_ELEMENTS_SCHEMA, input } from '@angular/core';
import 'asp-menu';

@Component({
  selector: 'song-playlist',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <asp-menu label="Playlist">
      @for (song of songs(); track song) {
        <asp-menu-item [text]="song" [disabled]="song === playing()" />
      }
    </asp-menu>
  `,
})
export class Playlist {
  readonly songs = input.required<string[]>();
  readonly playing = input.required<string>();
}
