import { createSSRApp } from 'vue';
import { createMemoryHistory } from 'vue-router';
import { renderToString } from 'vue/server-renderer';
import App from './App.vue';
import { routerWith } from './router';

console.log(await renderToString(createSSRApp(App).use(routerWith(createMemoryHistory()))));
