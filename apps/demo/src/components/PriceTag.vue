<script setup lang="ts">
import type { Money } from '@seawall/demo-api/contract'
import { formatMoney } from '@seawall/i18n-formatting'
import { useI18n } from 'vue-i18n'

defineProps<{ price: Money }>()
const { locale } = useI18n()
</script>

<template>
  <bdi class="price" dir="ltr">{{ formatMoney(price, locale) }}</bdi>
</template>

<style>
.price {
  font-weight: 600;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
</style>
