<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import PriceTag from '@/components/PriceTag.vue'
import ProductRow from '@/components/ProductRow.vue'
import type { Line } from './composables/usePricedCart.ts'
import { totalOf } from './money.ts'
import OrderTotal from './OrderTotal.vue'

defineProps<{ lines: Line[] }>()
const { t, n } = useI18n()
</script>

<template>
  <div class="order-summary divided">
    <ul class="plain-list stack small">
      <ProductRow v-for="{ productId, product, price, qty } in lines" :key="productId" :product>
        <strong>{{ product?.name ?? productId }}</strong>
        <p class="muted">{{ t('checkout.quantity', { count: n(qty, 'decimal') }) }}</p>
        <template #end><PriceTag v-if="price" :price="totalOf([{ price, qty }])" /></template>
      </ProductRow>
    </ul>
    <OrderTotal :lines />
  </div>
</template>

<style>
.order-summary {
  --thumbnail: 3.5rem;
}
</style>
