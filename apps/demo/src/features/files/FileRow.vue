<script setup lang="ts">
defineProps<{ name: string }>()
</script>

<template>
  <li class="stored-file">
    <div>
      <strong
        ><bdi>{{ name }}</bdi></strong
      >
      <p class="muted small"><slot name="details" /></p>
    </div>
    <slot />
  </li>
</template>

<style>
.stored-file {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto auto;
  align-items: center;
  gap: var(--space-3);
  > .notice {
    grid-column: 1 / -1;
  }
}
</style>
