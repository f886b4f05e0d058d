<script lang="ts">
  import type { MenuItem } from 'asp-menu';
  import 'asp-menu/breadcrumb';
  import Account from './Account.svelte';
  import Playlist from './Playlist.svelte';
  import RowActions from './RowActions.svelte';
  import { page } from './router.svelte';
  import SiteMenu from './SiteMenu.svelte';

  const SONGS = ['So What', 'Naima', 'Footprints'];

  let items = $state.raw<MenuItem[]>([
    { text: 'Home', navigateUrl: '/' },
    { text: 'Music', children: [{ text: 'Jazz', navigateUrl: '~/jazz' }] },
  ]);
  let songs = $state([...SONGS]);
  let playing = $state('So What');
</script>

<SiteMenu {items} />
<asp-breadcrumb {items} current-url={page.url.pathname} path-direction="root-to-current"></asp-breadcrumb>
<h1>{page.url.pathname}</h1>
<button onclick={() => (items = [...items, { text: 'About', navigateUrl: '/about' }])}>Add</button>
<button onclick={() => songs.reverse()}>Reverse</button>
<button onclick={() => (songs = [])}>Empty</button>
<button onclick={() => (songs = [...SONGS])}>Refill</button>
<button onclick={() => (playing = 'Naima')}>Skip</button>
<Playlist {songs} {playing} />
<Account />
<RowActions />
