<script setup lang="ts">
import { VAspMenu, VAspMenuItem } from 'asp-menu/vue';
import { ref } from 'vue';

const hasGrid = ref(false);
</script>

<template>
  <VAspMenu label="View">
    <VAspMenuItem v-model:checked="hasGrid" type="checkbox" text="Grid" :class="{ on: hasGrid }">
      <template #icon>
        <svg viewBox="0 0 9 9"><path d="M3 0v9M6 0v9M0 3h9M0 6h9" stroke="currentColor" /></svg>
      </template>
    </VAspMenuItem>
    <VAspMenuItem><RouterLink to="/help">Help</RouterLink></VAspMenuItem>
  </VAspMenu>
</template>
