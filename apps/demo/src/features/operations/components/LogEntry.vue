<script setup lang="ts">
import type { LogLine } from '@seawall/demo-api/contract'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import AppLink from '@/components/AppLink.vue'
import { useUnits } from '../composables/useUnits.ts'
import StateBadge from './StateBadge.vue'

const { line } = defineProps<{ line: LogLine }>()
const { t } = useI18n()
const { clock, elapsed } = useUnits()

const gist = computed(() => {
  const { method, route, status, component, event } = line
  return (method ? [method, route, status] : [component, event]).filter(Boolean).join(' ')
})
</script>

<template>
  <details class="ops-log">
    <summary>
      <time class="muted" :datetime="line.time">{{ clock(Date.parse(line.time)) }}</time>
      <span class="ops-log-level"><StateBadge :state="line.severity" /></span>
      <span class="ops-log-gist"
        ><code>{{ gist }}</code></span
      >
      <span v-if="typeof line.duration === 'number'" class="muted">{{
        elapsed(line.duration)
      }}</span>
    </summary>
    <div class="stack tight">
      <pre>{{ line }}</pre>
      <p v-if="line.correlationId">
        <AppLink
          :to="{ query: { correlationId: line.correlationId } }"
          :label="t('ops.logs.follow')"
          :about="line.correlationId"
        />
      </p>
    </div>
  </details>
</template>

<style>
.ops-log {
  border-top: 1px solid var(--color-border);
  font-size: var(--text-sm);
  font-variant-numeric: tabular-nums;

  summary {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-1) var(--space-3);
    padding: var(--space-2);
    cursor: pointer;
  }
  summary::before {
    width: 1ch;
    color: var(--color-muted);
    content: '+' / '';
  }
  &[open] summary::before {
    content: '−' / '';
  }
  summary:hover,
  pre {
    background: var(--color-sunken);
  }
  > div {
    padding: var(--space-1) var(--space-2) var(--space-3);
  }
  pre {
    padding: var(--space-3);
    border-radius: var(--radius);
    white-space: pre-wrap;
  }
}
.ops-log-level {
  display: flex;
  min-width: 5.5rem;
}
.ops-log-gist {
  flex: 1 1 13rem;
  min-width: 0;
}
</style>
