<script setup lang="ts">
import { computed } from 'vue'
import type { Artefact } from '../../runner/guide.ts'
import CodeBlock from './CodeBlock.vue'
import DocumentBlocks from './DocumentBlocks.vue'

const { excerpt } = defineProps<{ excerpt: Artefact }>()
const place = computed(() => {
  const { path, name, line, blocks } = excerpt
  if (blocks) return `${path} › ${name}`
  return name ? `${path}:${line}` : path
})
</script>

<template>
  <details open data-excerpt>
    <summary dir="ltr" lang="en">
      <code>{{ place }}</code>
    </summary>
    <DocumentBlocks v-if="excerpt.blocks" class="document small" :blocks="excerpt.blocks" />
    <CodeBlock v-else :code="excerpt.code" />
  </details>
</template>

<style scoped>
.document {
  padding: var(--space-4);
  border: 1px solid var(--color-border);
  border-radius: var(--radius);
}
summary {
  padding-block: var(--space-1);
  word-break: break-all;
  cursor: pointer;
}
</style>
