<script setup lang="ts">
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import { useUnits } from '../composables/useUnits.ts'
import { useWebhooks } from '../composables/useWebhooks.ts'
import DataTable from './DataTable.vue'
import LivePanel from './LivePanel.vue'
import StateBadge from './StateBadge.vue'

const { t } = useI18n()
const { clock, count } = useUnits()
const { records, replay, sample } = useWebhooks()
const rows = computed(() => [...(records.data.value ?? []).entries()].reverse())
</script>

<template>
  <LivePanel
    :title="t('ops.webhooks.title')"
    :note="t('ops.webhooks.note')"
    :live="records"
    :empty-text="rows.length ? undefined : t('ops.webhooks.none')"
  >
    <template #actions>
      <AppButton
        small
        :label="t('ops.webhooks.sample')"
        :state="sample.status.value"
        @click="sample.run()"
      />
    </template>
    <DataTable
      :label="t('ops.webhooks.title')"
      :columns="['event', 'state', 'time', 'handled', 'digest', 'reason']"
    >
      <tr v-for="[place, { id, state, receivedAt, order, digest, reason }] in rows" :key="place">
        <th scope="row">
          <code>{{ id }}</code>
        </th>
        <td><StateBadge :state /></td>
        <td>{{ clock(receivedAt) }}</td>
        <td>{{ count(order) }}</td>
        <td>
          <code>{{ digest.slice(0, 12) }}</code>
        </td>
        <td>
          {{ reason ? t(`ops.webhooks.reason.${reason}`) : '—' }}
          <AppButton
            v-if="reason === 'handler'"
            class="ops-replay"
            small
            :label="t('ops.replay')"
            :about="id"
            @click="replay.run(id)"
          />
        </td>
      </tr>
    </DataTable>
  </LivePanel>
</template>

<style>
.ops-replay {
  margin-inline-start: var(--space-3);
}
</style>
