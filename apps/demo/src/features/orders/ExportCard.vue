<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import AppCard from '@/components/AppCard.vue'
import DownloadLink from '@/components/DownloadLink.vue'
import FailureNotice from '@/components/FailureNotice.vue'
import { useReadOnly } from '@/composables/useReadOnly.ts'
import { useOrderExport } from './composables/useOrderExport.ts'

const { t, n } = useI18n()
const readOnly = useReadOnly()
const { run, status, pending, data, error, percent } = useOrderExport()
</script>

<template>
  <AppCard :title="t('orders.export')">
    <p class="muted">{{ t('orders.exportText') }}</p>
    <div class="row">
      <AppButton
        :label="t('orders.start')"
        :state="status"
        :disabled-reason="readOnly"
        @click="run()"
      />
      <DownloadLink v-if="data" :data name="orders.csv" />
    </div>
    <label v-if="pending" class="row small">
      <progress max="100" :value="percent" />{{
        t('orders.preparing', { percent: n(percent / 100, 'percent') })
      }}
    </label>
    <FailureNotice v-if="error" :title="t('orders.failed')" :error is-explained>{{
      t('orders.again')
    }}</FailureNotice>
  </AppCard>
</template>
