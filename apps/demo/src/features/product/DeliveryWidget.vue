<script setup lang="ts">
import { useFormatters } from '@seawall/i18n-formatting/vue'
import { AsyncState } from '@seawall/store-kit'
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import { useBackedOffRetry } from '@/composables/useBackedOffRetry.ts'
import { useDeliveryEstimate } from './composables/useDeliveryEstimate.ts'

const { productId } = defineProps<{ productId: string }>()
const { t } = useI18n()
const { dateRange } = useFormatters()
const { data, status, reload } = useDeliveryEstimate(() => productId)
const { press, isWaiting } = useBackedOffRetry(
  () => void reload(),
  () => status.value === 'success',
)
</script>

<template>
  <AsyncState
    :status
    min-height="5.5rem"
    :loading-text="t('common.loading', { what: t('product.delivery') })"
  >
    <template v-if="data">
      <p>
        <strong>{{ dateRange(data.earliest, data.latest, 'long') }}</strong>
      </p>
      <p class="muted small">{{ t(`product.carriers.${data.provider}`) }}</p>
    </template>
    <template #error>
      <div class="row spread">
        <p class="small">{{ t('product.usualDelivery') }}</p>
        <AppButton
          small
          :label="t('common.retry')"
          :about="t('product.delivery')"
          :state="isWaiting ? 'pending' : 'idle'"
          @click="press"
        />
      </div>
    </template>
  </AsyncState>
</template>
