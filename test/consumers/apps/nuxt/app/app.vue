<template>
  <SiteHeader />
  <main class="h-80"><NuxtPage /></main>
  <small>The end</small>
</template>
