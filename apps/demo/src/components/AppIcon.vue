<script setup lang="ts">
import { icons, type IconName } from './icons.ts'

defineProps<{ name: IconName }>()
</script>

<template>
  <svg class="icon" :class="`icon-${name}`" viewBox="0 0 24 24" aria-hidden="true">
    <path :d="icons[name]" />
  </svg>
</template>

<style>
.icon {
  flex: none;
  width: 1.2em;
  height: 1.2em;
  fill: none;
  stroke: currentColor;
  stroke-width: 2;
  stroke-linecap: round;
  stroke-linejoin: round;
}
.icon-spinner {
  animation: spin 0.8s linear infinite;
}
</style>
