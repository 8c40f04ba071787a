<script setup lang="ts">
import { computed } from 'vue'
import { highlight } from './highlight.ts'

interface Props {
  code: string
  isPlain?: boolean
  /** Lines to point out, from 1. Giving it also numbers the lines. */
  marked?: number[]
}

const { code, isPlain } = defineProps<Props>()
const tokens = computed(() => (isPlain ? [{ text: code }] : highlight(code)))
</script>

<template>
  <div class="code-block" tabindex="0" lang="en" dir="ltr">
    <div v-if="marked" class="gutter" aria-hidden="true">
      <div
        v-for="line in code.split('\n').length"
        :key="line"
        :class="{ 'is-marked': marked.includes(line) }"
        :data-line="line"
      />
    </div>
    <pre><template v-for="({ kind, text }, index) in tokens" :key="index"><span
      v-if="kind" :class="kind">{{ text }}</span><template v-else>{{ text }}</template></template></pre>
  </div>
</template>

<style scoped>
.code-block {
  display: flex;
  align-items: start;
  max-height: 34rem;
  overflow: auto;
  border-radius: var(--radius);
  background: var(--color-sunken);
  font: 0.8125rem/1.6 var(--font-mono);
}
pre {
  padding: var(--space-3) var(--space-4);
  font: inherit;
}
.gutter {
  padding-block: var(--space-3);
  color: var(--color-muted);
  text-align: end;

  > div {
    padding-inline: var(--space-3) var(--space-2);
  }
  > div::before {
    content: attr(data-line);
  }
  > .is-marked {
    border-radius: 0 0.25rem 0.25rem 0;
    background: var(--color-danger);
    color: var(--color-surface);
    font-weight: 700;
  }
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
