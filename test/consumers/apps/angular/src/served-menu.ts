import { afterRenderEffect, Directive, ElementRef, inject, input, OnInit } from '@angular/core';
import { Router } from '@angular/router';
import 'asp-menu';
import type { MenuItem } from 'asp-menu';
import { renderToString } from 'asp-menu/server';

@Directive({ selector: 'served-menu' })
export class ServedMenu implements OnInit {
  readonly items = input.required<MenuItem[]>();
  readonly currentUrl = input.required<string>();
  private readonly holder = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  constructor() {
    const router = inject(Router);
    const navigate = (url: string) => router.navigateByUrl(url);
    afterRenderEffect(() => {
      const menu = this.holder.querySelector('asp-menu');
      const live = { items: this.items(), currentUrl: this.currentUrl(), navigate };
      if (menu) Object.assign(menu, live);
    });
  }

  ngOnInit() {
    // After hydration it holds the server's HTML already.
    this.holder.innerHTML ||= renderToString(this.items(), {
      label: 'Main',
      orientation: 'horizontal',
      currentUrl: this.currentUrl(),
    });
  }
}
