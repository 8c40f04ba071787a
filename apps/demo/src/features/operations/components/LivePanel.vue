<script setup lang="ts">
import AppCard from '@/components/AppCard.vue'
import AsyncRegion from '@/components/AsyncRegion.vue'
import type { Live } from '../composables/useLive.ts'

interface Props {
  title: string
  live: Live<unknown>
  note?: string
  /** Shown in place of the content. */
  emptyText?: string
}

defineProps<Props>()
</script>

<template>
  <AppCard :title>
    <template #actions><slot name="actions" /></template>
    <p v-if="note" class="muted small">{{ note }}</p>
    <slot name="filters" />
    <AsyncRegion
      :status="live.status.value"
      :error="live.error.value"
      :label="title"
      :has-data="!!live.data.value"
      min-height="6rem"
      @retry="live.reload"
    >
      <p v-if="emptyText" class="ops-empty">{{ emptyText }}</p>
      <slot v-else />
    </AsyncRegion>
  </AppCard>
</template>

<style>
.ops-empty {
  display: grid;
  place-content: center;
  padding: var(--space-5);
  border: 1px dashed var(--color-border-strong);
  border-radius: var(--radius);
  color: var(--color-muted);
  font-size: var(--text-sm);
  text-align: center;
}
</style>
