<script setup lang="ts">
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import PriceTag from '@/components/PriceTag.vue'
import type { Line } from './composables/usePricedCart.ts'
import { totalOf } from './money.ts'

const { lines } = defineProps<{ lines: Line[] }>()
const { t } = useI18n()
const total = computed(() =>
  totalOf(lines.flatMap(({ price, qty }) => (price ? { price, qty } : []))),
)
</script>

<template>
  <dl class="stack tight">
    <div class="row spread muted small">
      <dt>{{ t('checkout.shipping') }}</dt>
      <dd>{{ t('checkout.free') }}</dd>
    </div>
    <div class="order-total row spread">
      <dt>{{ t('checkout.total') }}</dt>
      <dd><PriceTag :price="total" /></dd>
    </div>
  </dl>
</template>

<style>
.order-total {
  font-size: var(--text-lg);
  font-weight: 600;
}
</style>
