<script lang="ts">
  import 'asp-menu/svelte';
  import type { MenuItem } from 'asp-menu';
  import { renderToString } from 'asp-menu/server';
  import { untrack } from 'svelte';
  import { goto, page } from './router.svelte';

  let { items }: { items: MenuItem[] } = $props();

  const currentUrl = $derived(page.url.pathname);
  const html = untrack(() =>
    renderToString(items, { label: 'Main', orientation: 'horizontal', currentUrl }),
  );

  function update(holder: Element) {
    const menu = holder.querySelector('asp-menu');
    if (menu) Object.assign(menu, { items, currentUrl, navigate: (url: string) => goto(url) });
  }
</script>

<div {@attach update}>{@html html}</div>
