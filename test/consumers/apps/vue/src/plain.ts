import { createApp } from 'vue';
import PlainTags from './PlainTags.vue';

createApp(PlainTags).mount('#app');
