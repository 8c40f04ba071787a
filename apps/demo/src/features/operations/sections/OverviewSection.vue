<script setup lang="ts">
import { thirdParties } from '@seawall/demo-api/contract'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import AlertList from '../components/AlertList.vue'
import DependencyCard from '../components/DependencyCard.vue'
import FigureList from '../components/FigureList.vue'
import IncidentList from '../components/IncidentList.vue'
import LivePanel from '../components/LivePanel.vue'
import { sources, useMetrics } from '../composables/useMetrics.ts'
import { useUnits } from '../composables/useUnits.ts'

const shortestPeriod = 30_000

const { t } = useI18n()
const { count, share, elapsed } = useUnits()
const { source, metrics, acknowledge } = useMetrics()

const alerts = computed(() => metrics.data.value?.alerts ?? [])
const incidents = computed(() => metrics.data.value?.incidents ?? [])
const active = computed(() => metrics.data.value?.dependencies.filter(({ calls }) => calls) ?? [])

const groups = computed(() =>
  [false, true]
    .map((isOutside) => ({
      title: t(isOutside ? 'ops.overview.thirdParties' : 'ops.overview.own'),
      members: active.value.filter(
        ({ dependency }) => thirdParties.some((name) => name === dependency) === isOutside,
      ),
    }))
    .filter(({ members }) => members.length),
)

/** One period for all charts, so that they can be read against each other. */
const period = computed(() => {
  const slices = active.value.flatMap(({ series }) => series)
  const to = Math.max(...slices.map(({ from }) => from))
  const busy = slices.filter(({ calls }) => calls).map(({ from }) => from)
  return { from: Math.min(to - shortestPeriod, ...busy), to }
})

const totals = computed(() => {
  const each = (name: 'calls' | 'failures' | 'p95' | 'burnRate' | 'throttled'): number[] =>
    active.value.map((dependency) => dependency[name])
  const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0)
  const calls = sum(each('calls'))
  return {
    calls: count(calls),
    errorRate: share(calls ? sum(each('failures')) / calls : undefined),
    slowest: elapsed(calls ? Math.max(...each('p95')) : undefined),
    fastestBurn: t('ops.times', { count: count(Math.max(0, ...each('burnRate'))) }),
    throttled: count(sum(each('throttled'))),
    firing: count(alerts.value.length),
  }
})
</script>

<template>
  <div class="stack loose">
    <div class="row spread">
      <div class="row small" role="radiogroup" aria-labelledby="ops-source">
        <strong id="ops-source">{{ t('ops.overview.source') }}</strong>
        <label v-for="name in sources" :key="name" class="choice">
          <input v-model="source" type="radio" name="source" :value="name" />
          {{ t(`ops.overview.${name}`) }}
        </label>
      </div>
      <p class="muted small">{{ t(`ops.overview.${source}Note`) }}</p>
    </div>
    <FigureList :figures="totals" is-large />

    <LivePanel
      :title="t('ops.alerts.title')"
      :note="t('ops.alerts.note')"
      :live="metrics"
      :empty-text="incidents.length ? undefined : t('ops.alerts.none')"
    >
      <AlertList v-if="alerts.length" :alerts />
      <IncidentList :incidents @acknowledge="acknowledge" />
    </LivePanel>

    <section v-for="{ title, members } in groups" :key="title" class="stack">
      <h2>{{ title }}</h2>
      <div class="ops-cards">
        <DependencyCard
          v-for="member in members"
          :key="member.dependency"
          :metrics="member"
          :alerts
          :period
        />
      </div>
    </section>
    <p v-if="metrics.data.value && !groups.length" class="ops-empty">
      {{ t('ops.overview.none') }}
    </p>
  </div>
</template>

<style>
.ops-cards {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(19rem, 100%), 1fr));
  gap: var(--space-4);
}
</style>
