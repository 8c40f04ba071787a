<script setup lang="ts">
import { useResource } from '@seawall/store-kit'
import { useQueryState } from '@seawall/store-kit/router'
import { computed, useTemplateRef, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import AppCard from '@/components/AppCard.vue'
import { useRun } from '../composables/useRun.ts'
import type { Demonstration } from '../../runner/demonstrate.ts'
import CheckList from './CheckList.vue'
import ProseText from './ProseText.vue'
import RunObservations from './RunObservations.vue'
import RunVerdict from './RunVerdict.vue'

const { load } = defineProps<{ id: string; load: () => Promise<Demonstration> }>()
const { t } = useI18n()
const stages = useTemplateRef('stages')
const { data: demonstration } = useResource(() => load())
const { report, start } = useRun(() => load(), stages)

const protection = useQueryState('protection', 'on', { values: ['on', 'off'], history: 'replace' })
const isRemoved = computed({
  get: () => protection.value === 'off',
  set: (isOff) => (protection.value = isOff ? 'off' : 'on'),
})
const isRunning = computed(() => report.value?.isFinished === false)

// A verdict never stands beside a switch that it does not belong to.
watch(isRemoved, () => report.value && start(!isRemoved.value))
</script>

<template>
  <AppCard :title="t('rules.see')">
    <ProseText class="summary" :text="demonstration?.summary ?? ''" />
    <div class="row controls">
      <AppButton
        data-action="run"
        variant="primary"
        icon="play"
        :label="t('rules.run')"
        :about="id"
        :state="isRunning ? 'pending' : 'idle'"
        @click="start(!isRemoved)"
      />
      <label v-if="demonstration?.unprotected" class="choice">
        <input v-model="isRemoved" type="checkbox" role="switch" data-action="unprotect" />
        {{ t('rules.remove') }}
      </label>
    </div>
    <p v-if="isRemoved && demonstration?.unprotected" class="removal">
      <ProseText :text="demonstration.unprotected" />
    </p>
    <RunVerdict v-if="report?.isFinished" :report />
    <div ref="stages" class="stages" lang="en" dir="ltr" />
    <template v-if="report">
      <div v-if="report.checks.length">
        <h3>{{ t('rules.checks') }}</h3>
        <CheckList :checks="report.checks" />
      </div>
      <RunObservations :report />
    </template>
  </AppCard>
</template>

<style scoped>
.summary {
  min-height: 2lh;
}
.controls {
  column-gap: var(--space-5);
}
.removal {
  padding-inline-start: var(--space-3);
  border-inline-start: 3px solid var(--color-warning);
  font-size: var(--text-sm);
}
.stages {
  --seawall-upload-accent: var(--color-accent);
  --seawall-upload-error: var(--color-danger);

  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-3);

  &:empty {
    display: none;
  }
}
.stages > :deep(figure) {
  padding: var(--space-4);
  border: 1px dashed var(--color-border-strong);
  border-radius: var(--radius);
}
.stages > :deep(figure:has(iframe)) {
  padding: var(--space-2);
}
.stages :deep(iframe) {
  display: block;
  width: 100%;
  height: 32rem;
  border: 1px solid var(--color-border-strong);
  border-radius: var(--radius);
}
/* On a phone the frame is drawn smaller, so that the shop in it still has a phone's width. */
@media (width < 30rem) {
  .stages > :deep(figure:has(iframe)) {
    overflow: clip;
  }
  .stages :deep(iframe) {
    width: 166.6%;
    max-width: none;
    height: 45rem;
    margin-bottom: -18rem;
    transform-origin: top left;
    scale: 0.6;
  }
}
.stages > :deep(figure > figcaption) {
  margin-bottom: var(--space-2);
  color: var(--color-muted);
  font-size: var(--text-xs);
  font-weight: 600;
}
</style>
