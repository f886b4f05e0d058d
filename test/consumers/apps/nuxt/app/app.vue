<template>
  <SiteHeader />
  <main class="h-80"><NuxtPage /></main>
  <SiteFooter />
  <small>The end</small>
</template>
