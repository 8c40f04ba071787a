<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AsyncRegion from '@/components/AsyncRegion.vue'
import PageHeading from '@/components/PageHeading.vue'
import StatusBoard from './components/StatusBoard.vue'
import { useReport } from './composables/useReport.ts'
import { useUnits } from './composables/useUnits.ts'

const { t } = useI18n()
const { clock } = useUnits()
const { data, status, error, updatedAt, reload } = useReport('/status')
</script>

<template>
  <div class="page narrow stack loose">
    <PageHeading :title="t('nav.status')" :lead="t('status.lead')" />
    <AsyncRegion
      :status
      :error
      :label="t('nav.status')"
      :has-data="!!data && !error"
      min-height="30rem"
      @retry="reload"
    >
      <StatusBoard v-if="data" :status="data" />
      <p class="muted small">{{ t('status.updated', { time: clock(updatedAt) }) }}</p>
    </AsyncRegion>
  </div>
</template>
