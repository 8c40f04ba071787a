<script setup lang="ts">
import type { Status } from '@seawall/demo-api/contract'
import { useFormatters } from '@seawall/i18n-formatting/vue'
import { useI18n } from 'vue-i18n'
import AppNotice from '@/components/AppNotice.vue'
import { useUnits } from '../composables/useUnits.ts'
import { tones } from '../tones.ts'
import StateBadge from './StateBadge.vue'

const { status } = defineProps<{ status: Status }>()
const { t } = useI18n()
const { list } = useFormatters()
const { clock } = useUnits()

const affected = (): string[] =>
  status.components
    .filter(({ state }) => state !== 'operational')
    .map(({ name }) => t(`status.component.${name}`))
</script>

<template>
  <div class="stack">
    <AppNotice :tone="tones[status.state]" :title="t(`status.summary.${status.state}`)">
      <p v-if="affected().length">{{ t('status.affected', { parts: list(affected()) }) }}</p>
      <p v-if="status.readOnly">{{ t('status.readOnly') }}</p>
    </AppNotice>
    <div class="card">
      <ul class="plain-list divided">
        <li
          v-for="{ name, state, since } in status.components"
          :key="name"
          :data-component="name"
          :data-state="state"
        >
          <div class="row spread">
            <strong>{{ t(`status.component.${name}`) }}</strong>
            <StateBadge :state />
          </div>
          <p v-if="since" class="muted small">
            {{ t(`status.effect.${name}`) }} {{ t('status.since', { time: clock(since) }) }}
          </p>
        </li>
      </ul>
    </div>
  </div>
</template>
