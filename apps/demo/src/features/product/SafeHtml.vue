<script setup lang="ts">
import DOMPurify from 'dompurify'
import { useTemplateRef, watchPostEffect } from 'vue'

const { html } = defineProps<{ html: string }>()
const target = useTemplateRef<HTMLElement>('target')

// Chromium reports a CSP violation for each handler that it parses, even in the sanitiser's inert
// document. No attribute is kept anyway, and in text the entity reads as the sign.
const withoutValues = (markup: string): string => markup.replaceAll('=', '&#61;')

watchPostEffect(() =>
  target.value?.replaceChildren(
    DOMPurify.sanitize(withoutValues(html), {
      ALLOWED_TAGS: ['p', 'strong', 'em', 'ul', 'ol', 'li', 'br'],
      ALLOWED_ATTR: [],
      ALLOW_ARIA_ATTR: false,
      ALLOW_DATA_ATTR: false,
      RETURN_DOM_FRAGMENT: true,
    }) ?? '',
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
