<script setup lang="ts">
defineProps<{ text: string }>()
</script>

<template>
  <span lang="en" dir="ltr" class="prose-text">
    <template v-for="(part, index) in text.split('`')" :key="index">
      <code v-if="index % 2">{{ part }}</code>
      <template v-else>{{ part }}</template>
    </template>
  </span>
</template>

<style scoped>
.prose-text {
  display: block;
}
code {
  padding: 0.1em 0.3em;
  border-radius: 0.25rem;
  background: var(--color-sunken);
}
</style>
