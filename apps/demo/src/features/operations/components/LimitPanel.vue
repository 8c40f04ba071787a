<script setup lang="ts">
import { useFormatters } from '@seawall/i18n-formatting/vue'
import { useI18n } from 'vue-i18n'
import { useReport } from '../composables/useReport.ts'
import DataTable from './DataTable.vue'
import LivePanel from './LivePanel.vue'
import MeterBar from './MeterBar.vue'

const { t } = useI18n()
const { number, duration } = useFormatters()
const live = useReport('/limits')
</script>

<template>
  <LivePanel :title="t('ops.limits.title')" :note="t('ops.limits.note')" :live>
    <DataTable :label="t('ops.limits.title')" :columns="['layer', 'remaining', 'window']">
      <tr v-for="{ scope, limit, remaining, window } in live.data.value" :key="scope">
        <th scope="row">{{ scope }}</th>
        <td>
          {{ t('ops.of', { part: number(remaining), whole: number(limit) }) }}
          <MeterBar :share="limit && remaining / limit" />
        </td>
        <td>{{ duration(window) }}</td>
      </tr>
    </DataTable>
  </LivePanel>
</template>
