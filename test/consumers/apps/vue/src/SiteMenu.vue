<script setup lang="ts">
import 'asp-menu/vue';
import type { MenuEventMap, MenuItem } from 'asp-menu';
import { useRouter } from 'vue-router';

defineProps<{ items: MenuItem[] }>();
const router = useRouter();

function route(event: MenuEventMap['menu-item-click']) {
  const url = event.detail.item.navigateUrl;
  if (!url?.startsWith('/')) return;
  event.preventDefault();
  router.push(url);
}
</script>

<template>
  <asp-menu
    label="Main"
    orientation="horizontal"
    :items="items"
    :current-url="$route.path"
    @menu-item-click="route"
  />
</template>
