<script setup lang="ts">
import DOMPurify from 'dompurify'
import { useTemplateRef, watchPostEffect } from 'vue'

const { html } = defineProps<{ html: string }>()
const target = useTemplateRef<HTMLElement>('target')

watchPostEffect(() =>
  target.value?.replaceChildren(
    DOMPurify.sanitize(html, {
      ALLOWED_TAGS: ['p', 'strong', 'em', 'ul', 'ol', 'li', 'br'],
      ALLOWED_ATTR: [],
      ALLOW_ARIA_ATTR: false,
      ALLOW_DATA_ATTR: false,
      RETURN_DOM_FRAGMENT: true,
    }),
  ),
)
</script>

<template>
  <div ref="target" class="safe-html" dir="auto" />
</template>

<style>
.safe-html :is(ul, ol) {
  margin: 0;
  padding-inline-start: var(--space-5);
  list-style: revert;
}
</style>
