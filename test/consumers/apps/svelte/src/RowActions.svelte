<script lang="ts">
  import 'asp-menu/popup';
  import 'asp-menu/svelte';

  const items = [{ text: 'Rename' }, { text: 'Delete' }];
  let action = $state('nothing');
</script>

<button id="actions">Actions</button>
<asp-menu-popup
  for="actions"
  placement="bottom-end"
  {items}
  onmenu-item-click={(event) => (action = event.detail.valuePath)}
></asp-menu-popup>
<output>{action}</output>
