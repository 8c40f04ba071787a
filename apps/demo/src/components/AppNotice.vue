<script setup lang="ts">
import AppIcon from './AppIcon.vue'
import { toneIcons, type Tone } from './tone.ts'

const { tone = 'info' } = defineProps<{ tone?: Tone; title?: string }>()
</script>

<template>
  <div class="notice" :class="`tone-${tone}`" :role="tone === 'danger' ? 'alert' : 'status'">
    <AppIcon :name="toneIcons[tone]" />
    <div class="notice-text">
      <strong v-if="title">{{ title }}</strong>
      <div v-if="$slots.default"><slot /></div>
      <div v-if="$slots.actions" class="row"><slot name="actions" /></div>
    </div>
  </div>
</template>

<style>
.notice {
  display: flex;
  gap: var(--space-3);
  padding: var(--space-3) var(--space-4);
  border: 1px solid color-mix(in srgb, var(--tone) 30%, transparent);
  border-radius: var(--radius);
  background: var(--tone-soft);
  font-size: 0.9375rem;

  > .icon {
    margin-top: 0.18em;
    color: var(--tone);
  }
}
.notice-text {
  display: grid;
  flex: 1;
  gap: var(--space-1);
  min-width: 0;
}
.notice-text > .row {
  margin-block: var(--space-1);
}
</style>
