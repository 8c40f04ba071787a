<script setup lang="ts">
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import AppBadge from '@/components/AppBadge.vue'
import AppButton from '@/components/AppButton.vue'
import AppIcon from '@/components/AppIcon.vue'
import { useChecks } from '../composables/useChecks.ts'
import { useUnits } from '../composables/useUnits.ts'
import DataTable from './DataTable.vue'
import LivePanel from './LivePanel.vue'
import StateBadge from './StateBadge.vue'

const { t } = useI18n()
const { clock, elapsed } = useUnits()
const { results, runNow } = useChecks()
const rows = computed(() => [...(results.data.value ?? [])].reverse())
</script>

<template>
  <LivePanel
    :title="t('ops.checks.title')"
    :note="t('ops.checks.note')"
    :live="results"
    :empty-text="rows.length ? undefined : t('ops.checks.none')"
  >
    <template #actions>
      <AppButton
        small
        icon="play"
        :label="t('ops.checks.run')"
        :state="runNow.status.value"
        @click="runNow.run()"
      />
    </template>
    <DataTable :label="t('ops.checks.title')" :columns="['check', 'state', 'time', 'steps']">
      <tr v-for="{ name, at, ok, steps } in rows" :key="`${name} ${at}`">
        <th scope="row">{{ t(`ops.checks.name.${name}`) }}</th>
        <td><StateBadge :state="ok ? 'passed' : 'failed'" /></td>
        <td>{{ clock(at) }}</td>
        <td class="ops-steps">
          <AppBadge v-for="step in steps" :key="step.name" :tone="step.ok ? 'neutral' : 'danger'">
            <AppIcon :name="step.ok ? 'check' : 'warning'" />
            {{ t(`ops.checks.name.${step.name}`) }} ·
            {{ step.ok ? elapsed(step.duration) : step.status || t('ops.checks.noAnswer') }}
          </AppBadge>
        </td>
      </tr>
    </DataTable>
  </LivePanel>
</template>

<style>
.ops-steps > * + * {
  margin-inline-start: var(--space-2);
}
</style>
