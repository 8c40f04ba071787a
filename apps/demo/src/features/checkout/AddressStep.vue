<script setup lang="ts">
import { sampleOrder } from '@seawall/demo-api/contract'
import { useCollator } from '@seawall/i18n-formatting/vue'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import AppField from '@/components/AppField.vue'
import { countries, countryName } from './countries.ts'
import { useCheckoutWizardStore } from './stores/useCheckoutWizardStore.ts'

defineProps<{ fieldErrors: Partial<Record<string, string[]>> }>()

const fields = [
  { name: 'name', autocomplete: 'name' },
  { name: 'street', autocomplete: 'street-address' },
  { name: 'city', autocomplete: 'address-level2' },
  { name: 'postalCode', autocomplete: 'postal-code' },
] as const

const { t, locale } = useI18n()
const { sort } = useCollator()
const wizard = useCheckoutWizardStore()
const options = computed(() =>
  sort(
    countries.map((value) => ({ value, label: countryName(value, locale.value) })),
    'label',
  ),
)
</script>

<template>
  <div class="address-fields grid">
    <!-- The server says which field is wrong. The sentence is ours, in the customer's language. -->
    <AppField
      v-for="{ name, autocomplete } in fields"
      :key="name"
      v-model="wizard.address[name]"
      :label="t(`checkout.fields.${name}`)"
      :error="fieldErrors[`address.${name}`] && t(`checkout.invalid.${name}`)"
      :autocomplete
      maxlength="200"
      required
    />
    <AppField
      v-model="wizard.address.country"
      :label="t('checkout.fields.country')"
      :options
      autocomplete="country"
    />
    <AppField v-model="wizard.note" :label="t('checkout.fields.note')" maxlength="500" />
  </div>
  <div class="row">
    <AppButton
      small
      :label="t('checkout.sample')"
      @click="wizard.address = { ...sampleOrder.address }"
    />
  </div>
</template>

<style>
.address-fields {
  --column: max(13rem, 40%);
}
</style>
