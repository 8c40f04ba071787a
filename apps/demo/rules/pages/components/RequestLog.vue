<script setup lang="ts">
import type { ReceivedRequest } from '@seawall/demo-api/contract'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import AppBadge from '@/components/AppBadge.vue'

const { requests } = defineProps<{ requests: ReceivedRequest[] }>()
const { t, n } = useI18n()

const rows = computed(() => {
  const start = requests[0]?.at ?? 0
  const span = Math.max(1, ...requests.map(({ at, duration = 0 }) => at + duration - start))
  return requests.map(
    ({ id, at, duration = 0, method, url, status = 0, outcome }) =>
      ({
        id,
        at: Math.round(at - start),
        request: `${method} ${url}`,
        answer: outcome === 'answered' ? status : t(`rules.outcome.${outcome}`),
        tone: outcome !== 'answered' ? 'warning' : status < 400 ? 'success' : 'danger',
        bar: { left: `${((at - start) / span) * 100}%`, width: `${(duration / span) * 100}%` },
      }) as const,
  )
})
</script>

<template>
  <div class="request-log" tabindex="0" dir="ltr">
    <table>
      <thead>
        <tr>
          <th scope="col">{{ t('rules.request') }}</th>
          <th scope="col">{{ t('rules.answer') }}</th>
          <th scope="col">{{ t('rules.arrival') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in rows" :key="row.id">
          <td>
            <code>{{ row.request }}</code>
          </td>
          <td>
            <AppBadge :tone="row.tone">{{ row.answer }}</AppBadge>
          </td>
          <td class="time">
            {{ n(row.at, 'decimal') }} ms
            <span class="track"><span :class="`tone-${row.tone}`" :style="row.bar" /></span>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.request-log {
  max-height: 22rem;
  overflow: auto;
}
td {
  padding-block: var(--space-1);
}
code {
  overflow-wrap: anywhere;
}
.time {
  width: 34%;
  color: var(--color-muted);
  font-size: var(--text-xs);
  white-space: nowrap;
}
.track {
  position: relative;
  display: block;
  height: 0.3rem;
  background: var(--color-sunken);

  > span {
    position: absolute;
    min-width: 3px;
    height: 100%;
    background: var(--tone);
  }
}
</style>
