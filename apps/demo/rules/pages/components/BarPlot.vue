<script setup lang="ts">
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import type { Plot } from '../../runner/report.ts'

const { plot } = defineProps<{ plot: Plot }>()
const { t, n } = useI18n()

const top = computed(() => Math.max(1, ...plot.series.flatMap(({ values }) => values)))
const width = computed(() => Math.max(1, ...plot.series.map(({ values }) => values.length)))

function outline(values: number[]): string {
  return values.map((value, x) => (value ? `M${x + 0.08} 0v${-value}h.84V0z` : '')).join('')
}
</script>

<template>
  <div class="stack tight small" dir="ltr">
    <figure v-for="{ name, values } in plot.series" :key="name">
      <figcaption class="row spread">
        <span lang="en">{{ name }}</span>
        <span class="muted">{{
          t('rules.peak', { value: n(Math.max(0, ...values), 'decimal') })
        }}</span>
      </figcaption>
      <svg :viewBox="`0 ${-top} ${width} ${top}`" preserveAspectRatio="none" aria-hidden="true">
        <path :d="outline(values)" />
      </svg>
    </figure>
    <p class="row spread muted">
      <span v-for="share in [0, 0.5, 1]" :key="share">
        {{ n(share * width * plot.x.step, 'decimal') }} {{ plot.x.unit }}
      </span>
    </p>
  </div>
</template>

<style scoped>
svg {
  display: block;
  width: 100%;
  height: 5.5rem;
  border-bottom: 1px solid var(--color-border-strong);
  background: var(--color-sunken);
  fill: var(--color-accent);
}
</style>
