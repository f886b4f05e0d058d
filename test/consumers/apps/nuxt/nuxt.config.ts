import tailwind from '@tailwindcss/vite';

export default defineNuxtConfig({
  compatibilityDate: '2026-01-01',
  telemetry: false,
  devtools: { enabled: false },
  css: ['asp-menu/base.css', '~/site.css'],
  app: { head: { title: 'Acme', link: [{ rel: 'icon', href: 'data:,' }] } },
  // A production build would otherwise keep quiet about attributes that fail to hydrate.
  debug: { hydration: true },
  vite: { plugins: [tailwind()] },
});
