<script lang="ts">
  import { page } from './router.svelte';
  import ServedMenu from './ServedMenu.svelte';

  const items = [
    { text: 'Home', navigateUrl: '/' },
    { text: 'Music', children: [{ text: 'Jazz', navigateUrl: '~/jazz' }] },
  ];
</script>

<ServedMenu {items} />
<h1>{page.url.pathname}</h1>
