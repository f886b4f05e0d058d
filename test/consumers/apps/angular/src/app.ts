import { Component, inject, signal } from '@angular/core';
import { Router } from '@angular/router';
import type { MenuItem } from 'asp-menu';
import { Account } from './account';
import { Playlist } from './playlist';
import { SiteMenu } from './site-menu';

const SONGS = ['So What', 'Naima', 'Footprints'];

@Component({
  selector: 'app-root',
  imports: [Account, Playlist, SiteMenu],
  template: `
    <site-menu [items]="items()" />
    <h1>{{ router.lastSuccessfulNavigation()?.finalUrl }}</h1>
    <button (click)="add()">Add</button>
    <button (click)="songs.set(songs().slice().reverse())">Reverse</button>
    <button (click)="songs.set([])">Empty</button>
    <button (click)="refill()">Refill</button>
    <button (click)="playing.set('Naima')">Skip</button>
    <song-playlist [songs]="songs()" [playing]="playing()" />
    <account-menu />
  `,
})
export class App {
  protected readonly router = inject(Router);
  protected readonly items = signal<MenuItem[]>([
    { text: 'Home', navigateUrl: '/' },
    { text: 'Music', children: [{ text: 'Jazz', navigateUrl: '~/jazz' }] },
  ]);
  protected readonly songs = signal(SONGS);
  protected readonly playing = signal('So What');

  protected add() {
    this.items.update((items) => [...items, { text: 'About', navigateUrl: '/about' }]);
  }

  protected refill() {
    this.songs.set(SONGS);
  }
}
