<script setup lang="ts">
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import AppNotice from '@/components/AppNotice.vue'
import { isConclusive, outcomeOf, type Report } from '../../runner/report.ts'

const { report } = defineProps<{ report: Report }>()
const { t, n } = useI18n()
const outcome = computed(() => outcomeOf(report))
const score = computed(() => ({
  met: n(report.checks.filter(({ isMet }) => isMet).length, 'decimal'),
  total: n(report.checks.length, 'decimal'),
}))
</script>

<template>
  <AppNotice
    v-if="!isConclusive(report)"
    :data-outcome="outcome"
    tone="warning"
    :title="t('rules.unfinished')"
  >
    <p data-failure>
      {{ t('rules.stopped') }} <bdi lang="en">{{ report.failure }}</bdi>
    </p>
  </AppNotice>
  <AppNotice
    v-else
    :data-outcome="outcome"
    :tone="outcome === 'held' ? 'success' : 'danger'"
    :title="t(`rules.${outcome}`)"
  >
    <p>{{ t('rules.score', score) }} {{ report.isProtected ? '' : t('rules.wasRemoved') }}</p>
  </AppNotice>
</template>
