<script lang="ts">
  import 'asp-menu/svelte';
  import type { MenuItem } from 'asp-menu';
  import { goto, page } from './router.svelte';

  let { items }: { items: MenuItem[] } = $props();
</script>

<asp-menu
  label="Main"
  orientation="horizontal"
  {items}
  current-url={page.url.pathname}
  navigate={(url) => goto(url)}
></asp-menu>
