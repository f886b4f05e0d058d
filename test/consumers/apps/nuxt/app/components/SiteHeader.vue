<script setup lang="ts">
import { slot, VAspMenu, withoutBase, type MenuItem } from 'asp-menu/vue';
import { products } from '~~/products';

const base = useRuntimeConfig().app.baseURL;
const name = ref('');
const items: MenuItem[] = [
  products,
  { text: 'Pricing', navigateUrl: '~/pricing', icon: slot('tag') },
  { text: 'Docs', navigateUrl: '~/docs', cssClass: 'px-6' },
  { text: 'Sign in', align: 'end', panel: slot('sign-in') },
];
</script>

<template>
  <header class="flex items-center gap-6 p-4">
    <NuxtLink to="/">Acme</NuxtLink>
    <VAspMenu
      label="Main"
      class="grow"
      orientation="horizontal"
      overflow="drawer"
      collapse-below="md"
      :items="items"
      :app-root="base"
      :current-url="`~${$route.path}`"
      :navigate="(url) => navigateTo(withoutBase(url, base))"
      :prefetch="(url) => preloadRouteComponents(withoutBase(url, base))"
    >
      <template #tag><TagIcon /></template>
      <template #sign-in>
        <form class="grid gap-2">
          <input v-model="name" aria-label="Name" />
          <output>Hello {{ name }}</output>
          <NuxtLink to="/join">Join</NuxtLink>
        </form>
      </template>
    </VAspMenu>
  </header>
</template>
