<script setup lang="ts">
import type { Outbox } from '@seawall/resilience'
import { computed, onScopeDispose, ref } from 'vue'
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import ConfirmDialog from '@/components/ConfirmDialog.vue'
import { useCommand } from '../composables/useCommand.ts'
import { useLive } from '../composables/useLive.ts'
import { useUnits } from '../composables/useUnits.ts'
import DataTable from './DataTable.vue'
import LivePanel from './LivePanel.vue'
import StateBadge from './StateBadge.vue'

const { outbox } = defineProps<{ outbox: Omit<Outbox<unknown>, 'enqueue'> }>()
const { t } = useI18n()
const { clock, count } = useUnits()

const live = useLive(() => Promise.all([outbox.pending(), outbox.deadLetters()]))
onScopeDispose(outbox.subscribe(() => void live.reload()))
const items = computed(() => live.data.value?.flat() ?? [])

const drain = useCommand(() => outbox.drain(), live.reload)
const replay = useCommand((key: string) => outbox.replay(key), live.reload)
const discard = useCommand((key: string) => outbox.discard(key), live.reload)

const isAsking = ref(false)
const chosen = ref('')
function ask(key: string): void {
  chosen.value = key
  isAsking.value = true
}
const shorten = (key: string): string => key.slice(0, 8)
</script>

<template>
  <LivePanel
    :title="t('ops.outbox.title')"
    :note="t('ops.outbox.note')"
    :live
    :empty-text="items.length ? undefined : t('ops.outbox.none')"
  >
    <template #actions>
      <AppButton
        small
        :label="t('ops.outbox.drain')"
        :state="drain.status.value"
        @click="drain.run()"
      />
    </template>
    <DataTable
      :label="t('ops.outbox.title')"
      :columns="['key', 'state', 'time', 'attempts', 'reason', 'actions']"
    >
      <tr v-for="{ key, deadAt, createdAt, attempts, lastError } in items" :key>
        <th scope="row">
          <code>{{ shorten(key) }}</code>
        </th>
        <td><StateBadge :state="deadAt ? 'dead' : 'waiting'" /></td>
        <td>{{ clock(createdAt) }}</td>
        <td>{{ count(attempts) }}</td>
        <td>
          <code>{{ lastError?.code ?? lastError?.name }}</code>
        </td>
        <td>
          <div v-if="deadAt" class="row">
            <AppButton
              small
              :label="t('ops.replay')"
              :about="shorten(key)"
              @click="replay.run(key)"
            />
            <AppButton
              small
              variant="danger"
              :label="t('ops.outbox.discard')"
              :about="shorten(key)"
              @click="ask(key)"
            />
          </div>
        </td>
      </tr>
    </DataTable>
  </LivePanel>
  <ConfirmDialog
    v-model="isAsking"
    :title="t('ops.outbox.askTitle')"
    :confirm-label="t('ops.outbox.discard')"
    @confirm="discard.run(chosen)"
  >
    {{ t('ops.outbox.askText') }}
  </ConfirmDialog>
</template>
