import { createApp, createSSRApp } from 'vue';
import { createWebHistory } from 'vue-router';
import App from './App.vue';
import { routerWith } from './router';

const create = document.querySelector('#app > *') ? createSSRApp : createApp;
create(App).use(routerWith(createWebHistory())).mount('#app');
