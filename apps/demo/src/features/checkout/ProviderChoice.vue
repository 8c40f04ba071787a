<script setup lang="ts">
import type { PaymentProvider } from '@seawall/demo-api/contract'
import { useI18n } from 'vue-i18n'
import OptionCard from '@/components/OptionCard.vue'
import { providerNames } from './providers.ts'

const provider = defineModel<PaymentProvider>({ required: true })
const { t } = useI18n()
</script>

<template>
  <div class="stack tight" role="radiogroup" :aria-label="t('checkout.provider')">
    <OptionCard
      v-for="(title, value) in providerNames"
      :key="value"
      v-model="provider"
      name="provider"
      :value
      :title
      :text="t(`checkout.providers.${value}`)"
    />
    <p class="muted small">{{ t('checkout.providerHint') }}</p>
  </div>
</template>
