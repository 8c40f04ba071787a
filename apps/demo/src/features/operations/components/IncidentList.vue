<script setup lang="ts">
import type { Incident } from '@seawall/resilience'
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import { useUnits } from '../composables/useUnits.ts'
import DataTable from './DataTable.vue'
import StateBadge from './StateBadge.vue'

defineProps<{ incidents: Incident[] }>()
const emit = defineEmits<{ acknowledge: [id: number] }>()
const { t } = useI18n()
const { clock, elapsed } = useUnits()

/** The button goes once it has worked, so the focus moves to its cell first. */
function acknowledge(id: number, { currentTarget }: MouseEvent): void {
  if (currentTarget instanceof Element) currentTarget.closest('td')?.focus()
  emit('acknowledge', id)
}
</script>

<template>
  <DataTable
    :label="t('ops.alerts.incidents')"
    :columns="['incident', 'state', 'since', 'toDetect', 'toAcknowledge', 'toRecover']"
  >
    <tr v-for="incident in [...incidents].reverse()" :key="incident.id">
      <th scope="row">{{ incident.dependency }}</th>
      <td><StateBadge :state="incident.timeToRecover === undefined ? 'ongoing' : 'resolved'" /></td>
      <td>{{ clock(incident.startedAt) }}</td>
      <td>{{ elapsed(incident.timeToDetect) }}</td>
      <td tabindex="-1">
        <AppButton
          v-if="incident.timeToAcknowledge === undefined"
          small
          :label="t('ops.alerts.acknowledge')"
          :about="incident.dependency"
          @click="acknowledge(incident.id, $event)"
        />
        <template v-else>{{ elapsed(incident.timeToAcknowledge) }}</template>
      </td>
      <td>{{ elapsed(incident.timeToRecover) }}</td>
    </tr>
  </DataTable>
</template>
