<script setup lang="ts">
import { computed } from 'vue'
import { highlight } from './highlight.ts'

const { code, isPlain } = defineProps<{ code: string; isPlain?: boolean }>()
const tokens = computed(() => (isPlain ? [{ text: code }] : highlight(code)))
</script>

<template>
  <pre class="code-block" tabindex="0" lang="en" dir="ltr"><span
    v-for="(token, index) in tokens" :key="index" :class="token.kind">{{ token.text }}</span></pre>
</template>

<style scoped>
.code-block {
  max-height: 34rem;
  padding: var(--space-3) var(--space-4);
  overflow: auto;
  border-radius: var(--radius);
  background: var(--color-sunken);
  font-size: 0.8125rem;
  line-height: 1.6;
}
.comment {
  color: var(--color-muted);
  font-style: italic;
}
.string {
  color: var(--color-success);
}
.keyword {
  color: var(--color-focus);
}
.number {
  color: var(--color-warning);
}
</style>
