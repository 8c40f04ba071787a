<script setup lang="ts">
import type { VitalSummary } from '@seawall/demo-api/contract'
import { useI18n } from 'vue-i18n'
import { useReport } from '../composables/useReport.ts'
import { useUnits } from '../composables/useUnits.ts'
import LivePanel from './LivePanel.vue'
import MeterBar from './MeterBar.vue'
import StateBadge from './StateBadge.vue'

const { t } = useI18n()
const { count, elapsed } = useUnits()
const live = useReport('/ops/vitals')

const format = (name: VitalSummary['name'], value: number | null): string =>
  name === 'CLS' ? count(value) : elapsed(value)
</script>

<template>
  <LivePanel :title="t('ops.vitals.title')" :note="t('ops.vitals.note')" :live>
    <ul class="plain-list grid ops-vitals">
      <li v-for="{ name, p75, budget, samples } in live.data.value" :key="name" class="stack tight">
        <div class="row spread">
          <h3>{{ t(`ops.vitals.${name}`) }}</h3>
          <StateBadge v-if="p75 !== null" :state="p75 > budget ? 'over' : 'within'" />
        </div>
        <strong>{{ format(name, p75) }}</strong>
        <MeterBar :share="(p75 ?? 0) / budget" :tone="(p75 ?? 0) > budget ? 'danger' : 'success'" />
        <p class="muted small">
          {{ t('ops.vitals.budget', { budget: format(name, budget), samples: count(samples) }) }}
        </p>
      </li>
    </ul>
  </LivePanel>
</template>

<style>
.grid.ops-vitals {
  gap: var(--space-5) var(--space-6);

  strong {
    font-size: 1.5rem;
  }
}
</style>
