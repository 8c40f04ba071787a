<script setup lang="ts">
/** `text` may have `code` in backticks, and **bold** words. */
defineProps<{ text: string }>()
</script>

<template>
  <span lang="en" dir="ltr" class="prose-text">
    <template v-for="(part, index) in text.split(/(`[^`]+`|\*\*[^*]+\*\*)/)" :key="index">
      <template v-if="index % 2 === 0">{{ part }}</template>
      <code v-else-if="part.startsWith('`')">{{ part.slice(1, -1) }}</code>
      <strong v-else>{{ part.slice(2, -2) }}</strong>
    </template>
  </span>
</template>

<style scoped>
.prose-text {
  display: block;

  /* English on a right-to-left page still starts at that page's edge. */
  :dir(rtl) > & {
    text-align: right;
  }
}
code {
  padding: 0.1em 0.3em;
  border-radius: 0.25rem;
  background: var(--color-sunken);
}
</style>
