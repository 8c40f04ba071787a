<script setup lang="ts">
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import { roundUp, trace, type Period, type Point } from '../chart-geometry.ts'
import { useUnits } from '../composables/useUnits.ts'

interface Props {
  title: string
  series: { name: string; kind: 'p50' | 'p95' | 'p99' | 'errors'; points: Point[] }[]
  period: Period
  format: (value: number | undefined) => string
}

const { title, series, period, format } = defineProps<Props>()
const { t } = useI18n()
const { clock } = useUnits()

const known = (points: Point[]): number[] => points.flatMap(({ value }) => value ?? [])
const top = computed(() => roundUp(Math.max(...series.flatMap(({ points }) => known(points)))))
const paths = computed(() =>
  series.map(({ kind, points }) => ({ kind, ...trace(points, period, top.value) })).reverse(),
)
const alternative = computed(() => {
  const parts = series.map(({ name, points }) => {
    const values = known(points)
    const peak = values.length ? Math.max(...values) : undefined
    return t('ops.chart.series', { name, latest: format(values.at(-1)), peak: format(peak) })
  })
  const [from, to] = [period.from, period.to].map(clock)
  return [t('ops.chart.period', { title, from, to }), ...parts].join(' ')
})
</script>

<template>
  <div class="ops-chart" role="img" :aria-label="alternative">
    <div class="row spread">
      <strong>{{ title }}</strong>
      <span v-if="series.length > 1" class="row">
        <span v-for="{ name, kind } in series" :key="kind" class="ops-key" :class="`is-${kind}`">
          <svg viewBox="0 0 18 4"><path d="M1 2h16" /></svg>{{ name }}
        </span>
      </span>
    </div>
    <div class="ops-plot" dir="ltr">
      <div class="ops-scale">
        <bdi>{{ format(top) }}</bdi>
        <bdi>{{ format(0) }}</bdi>
      </div>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none">
        <path class="ops-rules" d="M0 0h100M0 50h100M0 100h100" />
        <g v-for="{ kind, line, dots } in paths" :key="kind" :class="`is-${kind}`">
          <path :d="line" />
          <path class="ops-dots" :d="dots" />
        </g>
      </svg>
      <div class="ops-times">
        <bdi>{{ clock(period.from) }}</bdi>
        <bdi>{{ clock(period.to) }}</bdi>
      </div>
    </div>
  </div>
</template>

<style>
.ops-chart {
  display: grid;
  gap: var(--space-3);
  color: var(--color-muted);
  font-size: var(--text-xs);

  svg {
    overflow: visible;
    fill: none;
    stroke-width: 1.75;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  path {
    vector-effect: non-scaling-stroke;
  }
  .is-p50 {
    stroke: var(--color-accent);
  }
  .is-p95 {
    stroke: var(--color-warning);
    stroke-dasharray: 5 4;
  }
  .is-p99 {
    stroke: var(--color-border-strong);
    stroke-dasharray: 0.1 4;
  }
  .is-errors {
    stroke: var(--color-danger);
  }
}
.ops-key svg {
  width: 18px;
  margin-inline-end: var(--space-1);
  vertical-align: middle;
}
.ops-plot {
  display: grid;
  grid-template-columns: minmax(2.75rem, auto) minmax(0, 1fr);
  gap: var(--space-1) var(--space-2);

  > svg {
    width: 100%;
    height: 3.5rem;
  }
}
.ops-scale,
.ops-times {
  display: flex;
  justify-content: space-between;
}
.ops-scale {
  flex-direction: column;
  align-items: end;
  margin-block: -0.75em;
}
.ops-times {
  grid-column: 2;
}
.ops-rules {
  stroke: var(--color-border);
  stroke-width: 1;
}
.ops-dots {
  stroke-width: 4;
  stroke-dasharray: none;
}
</style>
