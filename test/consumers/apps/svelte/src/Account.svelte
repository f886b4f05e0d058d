<script lang="ts">
  import 'asp-menu/svelte';

  let likes = $state(0);
</script>

<asp-menu label="Account">
  <asp-menu-item text="Likes">
    <asp-menu-panel>
      <button onclick={() => likes++}>Hearts {likes}</button>
    </asp-menu-panel>
  </asp-menu-item>
</asp-menu>
