<template>
  <svg width="24" height="24" aria-hidden="true"><circle cx="12" cy="12" r="8" /></svg>
</template>
