<script setup lang="ts">
import type { Tone } from '@/components/tone.ts'

/** Repeats a figure that stands beside it, so screen readers skip it. */
const { tone = 'info' } = defineProps<{ share: number; tone?: Tone }>()
</script>

<template>
  <div class="ops-meter" :class="`tone-${tone}`" aria-hidden="true">
    <div :style="{ width: `${Math.min(share, 1) * 100}%` }" />
  </div>
</template>

<style>
.ops-meter {
  min-width: 5rem;
  overflow: hidden;
  border-radius: 1rem;
  background: var(--color-border);

  > div {
    height: 0.375rem;
    background: var(--tone);
  }
}
</style>
