<script setup lang="ts">
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import { monitor } from '@/api/monitor.ts'
import { useLive } from '../composables/useLive.ts'
import { useUnits } from '../composables/useUnits.ts'
import DataTable from './DataTable.vue'
import LivePanel from './LivePanel.vue'
import StateBadge from './StateBadge.vue'

const counters = ['calls', 'retries', 'cacheHits', 'fallbacks', 'throttled'] as const

const { t } = useI18n()
const { count } = useUnits()
const live = useLive(() => monitor.snapshot())
const rows = computed(() => live.data.value?.dependencies ?? [])
</script>

<template>
  <LivePanel
    :title="t('ops.breakers.title')"
    :note="t('ops.breakers.note')"
    :live
    :empty-text="rows.length ? undefined : t('ops.overview.none')"
  >
    <DataTable :label="t('ops.breakers.title')" :columns="['dependency', 'breaker', ...counters]">
      <tr v-for="row in rows" :key="row.dependency">
        <th scope="row">{{ row.dependency }}</th>
        <td><StateBadge :state="row.breaker" /></td>
        <td v-for="counter in counters" :key="counter">{{ count(row[counter]) }}</td>
      </tr>
    </DataTable>
  </LivePanel>
</template>
