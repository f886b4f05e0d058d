<script setup lang="ts">
import type { MenuItem } from 'asp-menu';
import { VAspBreadcrumb } from 'asp-menu/vue';
import { ref, shallowRef } from 'vue';
import Editor from './Editor.vue';
import Playlist from './Playlist.vue';
import SiteMenu from './SiteMenu.vue';
import ViewMenu from './ViewMenu.vue';

const SONGS = ['So What', 'Naima', 'Footprints'];

const items = shallowRef<MenuItem[]>([
  { text: 'Home', navigateUrl: '/' },
  { text: 'Music', children: [{ text: 'Jazz', navigateUrl: '~/jazz' }] },
]);
const songs = ref([...SONGS]);
const playing = ref('So What');
</script>

<template>
  <SiteMenu :items="items" />
  <VAspBreadcrumb :items="items" :current-url="$route.path" path-direction="root-to-current" />
  <h1>{{ $route.path }}</h1>
  <button @click="items = [...items, { text: 'About', navigateUrl: '/about' }]">Add</button>
  <button @click="songs.reverse()">Reverse</button>
  <button @click="songs = []">Empty</button>
  <button @click="songs = [...SONGS]">Refill</button>
  <button @click="playing = 'Naima'">Skip</button>
  <Playlist :songs="songs" :playing="playing" />
  <Editor />
  <ViewMenu />
</template>
