<script setup lang="ts">
import type { OrderRequest, PaymentProvider } from '@seawall/demo-api/contract'
import { useI18n } from 'vue-i18n'
import { countryName } from './countries.ts'
import { providerNames } from './providers.ts'

defineProps<{ address: OrderRequest['address']; note?: string; provider?: PaymentProvider }>()
const { t, locale } = useI18n()
</script>

<template>
  <dl class="review grid">
    <div>
      <dt class="muted small">{{ t('checkout.steps.address') }}</dt>
      <dd>
        <bdi>{{ address.name }}</bdi><br />
        <bdi>{{ address.street }}</bdi><br />
        <bdi>{{ address.postalCode }} {{ address.city }}</bdi
        ><br />
        {{ countryName(address.country, locale) }}
      </dd>
    </div>
    <div v-if="provider">
      <dt class="muted small">{{ t('checkout.provider') }}</dt>
      <dd>{{ providerNames[provider] }}</dd>
    </div>
    <div v-if="note">
      <dt class="muted small">{{ t('checkout.fields.note') }}</dt>
      <dd>
        <bdi>{{ note }}</bdi>
      </dd>
    </div>
  </dl>
</template>

<style>
.review {
  --column: 10rem;
}
</style>
