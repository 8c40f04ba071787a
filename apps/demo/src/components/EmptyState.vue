<script setup lang="ts">
defineProps<{ picture: string; text: string }>()
</script>

<template>
  <div class="empty-state card stack">
    <img :src="`/pictures/${picture}.svg`" alt="" width="140" height="140" />
    <p class="lead">{{ text }}</p>
    <slot />
  </div>
</template>

<style>
.empty-state.card {
  align-items: center;
  padding-block: var(--space-6);
  text-align: center;
  .row {
    justify-content: center;
  }
}
</style>
