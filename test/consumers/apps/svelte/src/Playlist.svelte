<script lang="ts">
  import 'asp-menu/svelte';

  let { songs, playing }: { songs: string[]; playing: string } = $props();
</script>

<asp-menu label="Playlist">
  {#each songs as song (song)}
    <asp-menu-item text={song} disabled={song === playing}></asp-menu-item>
  {/each}
</asp-menu>
