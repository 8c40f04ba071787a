<script setup lang="ts">
import { maxQuantity } from '@seawall/demo-api/contract'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import AppLink from '@/components/AppLink.vue'
import PriceTag from '@/components/PriceTag.vue'
import ProductRow from '@/components/ProductRow.vue'
import type { Line } from './composables/usePricedCart.ts'
import { totalOf } from './money.ts'

const { line } = defineProps<{ line: Line }>()
const emit = defineEmits<{ change: [qty: number] }>()

const { t, n } = useI18n()
const about = computed(() => line.product?.name ?? line.productId)
const isFull = computed(() => line.qty >= Math.min(line.product?.stock ?? 0, maxQuantity))
</script>

<template>
  <ProductRow class="cart-line" :product="line.product">
    <AppLink
      v-if="line.product"
      :to="`/products/${encodeURIComponent(line.productId)}`"
      :label="about"
    />
    <p v-else>{{ t('checkout.unavailable', { name: about }) }}</p>
    <div class="row">
      <AppButton
        small
        icon="minus"
        icon-only
        :label="t('checkout.fewer')"
        :about
        @click="emit('change', line.qty - 1)"
      />
      <output :aria-label="about">{{ n(line.qty, 'decimal') }}</output>
      <AppButton
        small
        icon="plus"
        icon-only
        :label="t('checkout.more')"
        :about
        :disabled-reason="isFull ? t('shop.noMore') : undefined"
        @click="emit('change', line.qty + 1)"
      />
      <AppButton
        variant="ghost"
        small
        icon="trash"
        icon-only
        :label="t('checkout.remove')"
        :about
        @click="emit('change', 0)"
      />
    </div>
    <template #end
      ><PriceTag v-if="line.price" :price="totalOf([{ price: line.price, qty: line.qty }])"
    /></template>
  </ProductRow>
</template>

<style>
.cart-line.product-row {
  --thumbnail: clamp(4rem, 12vw, 6rem);
  align-items: start;
  .row {
    flex-wrap: nowrap;
    margin-top: var(--space-2);
    column-gap: var(--space-1);
  }
  .row > * {
    flex: none;
  }
  output {
    min-width: 3ch;
    text-align: center;
  }
}
</style>
