<script lang="ts">
  import 'asp-menu/svelte';

  let likes = $state(0);
  let panel = $state<HTMLElement>();
  const items = [{ text: 'Likes', panel: () => panel }];
</script>

<asp-menu label="Account" {items}></asp-menu>

<div hidden>
  <div bind:this={panel}>
    <button onclick={() => likes++}>Hearts {likes}</button>
  </div>
</div>
