<script setup lang="ts">
import 'asp-menu/vue';

defineProps<{ songs: string[]; playing: string }>();
</script>

<template>
  <asp-menu label="Playlist">
    <asp-menu-item v-for="song in songs" :key="song" :text="song" :disabled="song === playing" />
  </asp-menu>
</template>
