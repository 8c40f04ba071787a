<script setup lang="ts">
import type { Tone } from './tone.ts'

const { tone = 'neutral' } = defineProps<{ tone?: Tone }>()
</script>

<template>
  <span class="badge" :class="`tone-${tone}`"><slot /></span>
</template>

<style>
.badge {
  display: inline-flex;
  align-items: center;
  gap: var(--space-1);
  padding: 0.125rem 0.55rem;
  border-radius: 1rem;
  background: var(--tone-soft);
  color: var(--tone);
  font-size: var(--text-xs);
  font-weight: 600;
  white-space: nowrap;
}
</style>
