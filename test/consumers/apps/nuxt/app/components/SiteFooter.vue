<script setup lang="ts">
import { VAspMenu, VAspMenuItem } from 'asp-menu/vue';
</script>

<template>
  <VAspMenu label="Footer" orientation="horizontal">
    <VAspMenuItem text="Company">
      <VAspMenuItem><NuxtLink to="/careers">Careers</NuxtLink></VAspMenuItem>
    </VAspMenuItem>
    <VAspMenuItem navigate-url="/contact"><TagIcon /> Contact</VAspMenuItem>
  </VAspMenu>
</template>
