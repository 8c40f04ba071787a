<script setup lang="ts">
import { dependencies } from '@seawall/demo-api/contract'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import AppField from '@/components/AppField.vue'
import LivePanel from '../components/LivePanel.vue'
import LogEntry from '../components/LogEntry.vue'
import { useLogs } from '../composables/useLogs.ts'

const mostShown = 50

const { t, n } = useI18n()
const { correlationId, dependency, severity, lines } = useLogs()

const all = computed(() => ({ value: '', label: t('ops.logs.all') }))
const dependencyOptions = computed(() => [
  all.value,
  ...dependencies.map((value) => ({ value, label: value })),
])
const severityOptions = computed(() => [
  all.value,
  ...['info', 'warn', 'error'].map((value) => ({ value, label: t(`ops.state.${value}`) })),
])

/** Keyed by content, so that an open line stays open as newer ones arrive. */
const shown = computed(
  () =>
    new Map(
      lines.data.value
        ?.slice(-mostShown)
        .reverse()
        .map((line) => [JSON.stringify(line), line]),
    ),
)
</script>

<template>
  <LivePanel
    :title="t('ops.section.logs')"
    :note="t('ops.logs.note')"
    :live="lines"
    :empty-text="shown.size ? undefined : t('ops.logs.none')"
  >
    <template #actions>
      <AppButton small to="/operations/logs" :label="t('ops.logs.clear')" />
    </template>
    <template #filters>
      <div class="grid" role="search">
        <AppField
          v-model="correlationId"
          type="search"
          dir="ltr"
          spellcheck="false"
          :label="t('ops.logs.correlationId')"
        />
        <AppField
          v-model="dependency"
          :label="t('ops.column.dependency')"
          :options="dependencyOptions"
        />
        <AppField v-model="severity" :label="t('ops.column.severity')" :options="severityOptions" />
      </div>
    </template>
    <div class="stack tight">
      <p class="muted small">
        {{ t('ops.logs.count', { part: n(shown.size), whole: n(lines.data.value?.length ?? 0) }) }}
      </p>
      <ul class="plain-list">
        <li v-for="[key, line] in shown" :key><LogEntry :line /></li>
      </ul>
    </div>
  </LivePanel>
</template>
