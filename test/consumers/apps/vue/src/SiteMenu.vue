<script setup lang="ts">
import { VAspMenu, withoutBase, type MenuItem } from 'asp-menu/vue';
import { useRouter } from 'vue-router';

defineProps<{ items: MenuItem[] }>();
const { base } = useRouter().options.history;
</script>

<template>
  <VAspMenu
    label="Main"
    orientation="horizontal"
    :items="items"
    :app-root="base"
    :current-url="`~${$route.path}`"
    :navigate="(url) => $router.push(withoutBase(url, base))"
  />
</template>
