<script setup lang="ts">
import 'asp-menu/vue';
import type { MenuItem } from 'asp-menu';
import { ref } from 'vue';

const pages: MenuItem[] = [{ text: 'Home' }, { text: 'Help' }];
const items: MenuItem[] = [{ text: 'Rename' }, { text: 'Delete' }];
const action = ref('nothing');
</script>

<template>
  <asp-menu label="Plain" orientation="horizontal" :items="pages" />
  <button id="actions">Actions</button>
  <asp-menu-popup
    for="actions"
    placement="bottom-end"
    :items="items"
    @menu-item-click="action = $event.detail.valuePath"
  />
  <output>{{ action }}</output>
</template>
