<script setup lang="ts">
import { VAspMenu } from 'asp-menu/vue';

defineProps<{ songs: string[]; playing: string }>();
</script>

<template>
  <VAspMenu label="Playlist">
    <asp-menu-item v-for="song in songs" :key="song" :text="song" :disabled="song === playing" />
  </VAspMenu>
</template>
