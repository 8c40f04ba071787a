<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import type { CallRecord, Span } from '@/api/index.ts'
import AppBadge from '@/components/AppBadge.vue'
import { milliseconds } from './milliseconds.ts'

const { now } = defineProps<{ call: CallRecord; now: number }>()
const { t, locale } = useI18n()
const tones = { running: 'info', ok: 'success', failed: 'danger', cancelled: 'neutral' } as const

const lengthOf = ({ start, end = now }: { start: number; end?: number }): number =>
  Math.max(0, end - start)

function kindOf({ kind, end, isOk }: Span): string {
  if (kind !== 'attempt') return kind
  if (!end) return 'running'
  return isOk ? 'ok' : 'failed'
}

function resultText(result: CallRecord['result']): string {
  return typeof result === 'number' ? `${result}` : t(`storm.results.${result ?? 'running'}`)
}

function spanText(span: Span): string {
  if (span.kind !== 'attempt') return t(`storm.spans.${span.kind}`)
  return span.isReplay ? t('storm.replayed', { status: span.result }) : resultText(span.result)
}
</script>

<template>
  <li class="call">
    <details>
      <summary>
        <code
          ><strong>{{ call.method }}</strong> {{ call.path }}</code
        >
        <span class="muted">{{ milliseconds(lengthOf(call), locale) }}</span>
        <AppBadge :tone="tones[call.outcome]">{{ resultText(call.result) }}</AppBadge>
      </summary>
      <p v-for="(span, index) in call.spans" :key="index" class="row spread muted">
        <span>{{ spanText(span) }}</span>{{ milliseconds(lengthOf(span), locale) }}
      </p>
      <p class="muted">
        {{ t('common.reference') }}: <code>{{ call.correlationId }}</code>
      </p>
    </details>
    <ol v-if="call.spans.length" class="timeline plain-list">
      <li
        v-for="(span, index) in call.spans"
        :key="index"
        class="span"
        :class="kindOf(span)"
        :style="{ flexGrow: lengthOf(span) / 1000 }"
      >
        {{ spanText(span) }}
      </li>
    </ol>
    <p v-else-if="call.end" class="muted">
      {{ t(call.outcome === 'ok' ? 'storm.shared' : 'storm.notSent') }}
    </p>
  </li>
</template>

<style>
.call {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-1);
  padding-block: var(--space-2) var(--space-3);
  border-top: 1px solid var(--color-border);
  font-size: var(--text-xs);

  summary {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    min-height: 1.75rem;
    cursor: pointer;
    white-space: nowrap;
  }
  summary:hover code {
    text-decoration: underline;
  }
  summary code {
    margin-inline-end: auto;
    overflow: hidden;
    font-size: 1em;
    text-overflow: ellipsis;
  }
}

/* A span is as wide as its text, plus a share for its time. A second fills the row. */
.timeline {
  display: flex;
  flex-wrap: wrap;
  gap: 2px;
}
.timeline .span {
  padding: 0.125rem 0.375rem;
  font-weight: 600;
  text-align: center;
  white-space: nowrap;
}

.span {
  border: 1px solid;
  border-radius: 0.25rem;
  color: var(--color-muted);

  &.ok {
    background: var(--color-success-soft);
    color: var(--color-success);
  }
  &.failed {
    border-color: transparent;
    background: var(--color-danger);
    color: var(--color-on-accent);
  }
  &.wait {
    border-style: dashed;
    background: var(--color-warning-soft);
    color: var(--color-warning);
  }
  &.refresh {
    border-color: transparent;
    border-radius: 1rem;
    background: var(--color-accent);
    color: var(--color-on-accent);
  }
}
</style>
