<script setup lang="ts">
import { slot, VAspMenu, VAspMenuPopup, type MenuItem } from 'asp-menu/vue';
import { ref } from 'vue';

const tool = ref('Pen');
const likes = ref(0);
const action = ref('nothing');
const tools: MenuItem[] = [
  { text: 'Pen' },
  { text: 'Brush' },
  { text: 'Likes', panel: slot('likes') },
];
const actions: MenuItem[] = [{ text: 'Rename' }, { text: 'Delete' }];
</script>

<template>
  <VAspMenu v-model:selected-path="tool" label="Tools" :items="tools">
    <template #static-item="{ item }">
      <b v-if="item.text === tool">{{ item.text }}</b>
    </template>
    <template #likes>
      <button @click="likes++">Hearts {{ likes }}</button>
    </template>
  </VAspMenu>
  <button @click="tool = 'Pen'">Reset</button>

  <button id="actions">Actions</button>
  <VAspMenuPopup
    for="actions"
    placement="bottom-end"
    :items="actions"
    @menu-item-click="action = $event.detail.valuePath"
  />
  <output>{{ action }}</output>
</template>
