<script setup lang="ts">
import type { Alert, DependencyMetrics, Metrics } from '@seawall/resilience'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import AppLink from '@/components/AppLink.vue'
import type { Period, Point } from '../chart-geometry.ts'
import { useUnits } from '../composables/useUnits.ts'
import FigureList from './FigureList.vue'
import StateBadge from './StateBadge.vue'
import TimeChart from './TimeChart.vue'

interface Props {
  metrics: DependencyMetrics
  alerts: Alert[]
  period: Period
}

const { metrics, alerts } = defineProps<Props>()
const { t } = useI18n()
const { count, share, elapsed } = useUnits()

const pointsOf = (read: (slice: Metrics) => number): Point[] =>
  metrics.series.map((slice) => ({
    time: slice.from,
    value: slice.calls ? read(slice) : undefined,
  }))

const severity = computed(() => {
  const own = alerts.filter(({ dependency }) => dependency === metrics.dependency)
  return (own.find((alert) => alert.severity === 'critical') ?? own[0])?.severity
})
const figures = computed(() => ({
  calls: count(metrics.calls),
  errorRate: share(metrics.errorRate),
  burn: t('ops.times', { count: count(metrics.burnRate) }),
  p50: elapsed(metrics.p50),
  p95: elapsed(metrics.p95),
  p99: elapsed(metrics.p99),
}))
const latency = computed(() =>
  (['p50', 'p95', 'p99'] as const).map((kind) => ({
    kind,
    name: kind,
    points: pointsOf((slice) => slice[kind]),
  })),
)
const errors = computed(() => ({
  kind: 'errors' as const,
  name: t('ops.column.errorRate'),
  points: pointsOf((slice) => slice.errorRate),
}))
</script>

<template>
  <article class="card stack" :data-dependency="metrics.dependency">
    <div class="row spread">
      <h3>
        <AppLink
          :to="{ path: '/operations/logs', query: { dependency: metrics.dependency } }"
          :label="metrics.dependency"
          :about="t('ops.section.logs')"
        />
      </h3>
      <StateBadge :state="severity ?? 'healthy'" />
    </div>
    <FigureList :figures />
    <TimeChart :title="t('ops.chart.latency')" :series="latency" :period :format="elapsed" />
    <TimeChart :title="errors.name" :series="[errors]" :period :format="share" />
  </article>
</template>
