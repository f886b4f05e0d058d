<script setup lang="ts">
import { VAspMenu, type MenuItem } from 'asp-menu/vue';

defineProps<{ items: MenuItem[] }>();
</script>

<template>
  <VAspMenu
    label="Main"
    orientation="horizontal"
    :items="items"
    :current-url="$route.path"
    :navigate="(url) => $router.push(url)"
  />
</template>
