import { createRouter, type RouterHistory } from 'vue-router';

export const routerWith = (history: RouterHistory) =>
  createRouter({ history, routes: [{ path: '/:page?', component: { render: () => null } }] });
