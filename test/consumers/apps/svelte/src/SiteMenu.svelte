<script lang="ts">
  import 'asp-menu/svelte';
  import type { MenuEventMap, MenuItem } from 'asp-menu';
  import { goto, page } from './router.svelte';

  let { items }: { items: MenuItem[] } = $props();

  function route(event: MenuEventMap['menu-item-click']) {
    const url = event.detail.item.navigateUrl;
    if (!url?.startsWith('/')) return;
    event.preventDefault();
    goto(url);
  }
</script>

<asp-menu
  label="Main"
  orientation="horizontal"
  {items}
  current-url={page.url.pathname}
  onmenu-item-click={route}
></asp-menu>
