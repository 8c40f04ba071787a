<script setup lang="ts">
import type { Alert } from '@seawall/resilience'
import { useI18n } from 'vue-i18n'
import AppLink from '@/components/AppLink.vue'
import { useUnits } from '../composables/useUnits.ts'
import DataTable from './DataTable.vue'
import StateBadge from './StateBadge.vue'

defineProps<{ alerts: Alert[] }>()
const { t } = useI18n()
const { clock } = useUnits()
</script>

<template>
  <DataTable
    :label="t('ops.alerts.firing')"
    :columns="['alert', 'dependency', 'severity', 'since', 'lastGood', 'logs']"
  >
    <tr v-for="alert in alerts" :key="`${alert.dependency} ${alert.kind}`">
      <th scope="row">{{ t(`ops.alerts.kind.${alert.kind}`) }}</th>
      <td>{{ alert.dependency }}</td>
      <td><StateBadge :state="alert.severity" /></td>
      <td>{{ clock(alert.since) }}</td>
      <td>{{ clock(alert.lastGoodAt) }}</td>
      <td>
        <AppLink
          :to="{ path: '/operations/logs', query: { dependency: alert.dependency } }"
          :label="t('ops.alerts.openLogs')"
          :about="alert.dependency"
        />
      </td>
    </tr>
  </DataTable>
</template>
