<script setup lang="ts">
import InlineText from './InlineText.vue'

/** `text` may have `code` in backticks, **bold** words and [links](/path). */
defineProps<{ text: string }>()
</script>

<template>
  <span lang="en" dir="ltr" class="prose-text">
    <InlineText :text />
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
</style>
