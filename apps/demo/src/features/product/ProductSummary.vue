<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import type { Product } from '@/api/product-record.ts'
import AppBadge from '@/components/AppBadge.vue'
import AppButton from '@/components/AppButton.vue'
import PriceTag from '@/components/PriceTag.vue'
import ProductPicture from '@/components/ProductPicture.vue'
import { useAddToCart } from '@/composables/useAddToCart.ts'

const { product } = defineProps<{ product: Product }>()
const { t, n } = useI18n()
const { add, state, disabledReason } = useAddToCart(() => product)
</script>

<template>
  <div class="product-summary grid">
    <ProductPicture :product />
    <div class="stack">
      <div class="stack tight">
        <p class="muted small">{{ t(`shop.categories.${product.category}`) }}</p>
        <h1>{{ product.name }}</h1>
        <p class="lead">{{ product.description }}</p>
      </div>
      <p class="row">
        <PriceTag :price="product.price" />
        <AppBadge v-if="product.stock" :tone="product.stock > 5 ? 'success' : 'warning'">{{
          t('product.stock', { count: n(product.stock, 'decimal') })
        }}</AppBadge>
      </p>
      <div class="row">
        <AppButton
          variant="primary"
          icon="bag"
          :label="t('shop.add')"
          :about="product.name"
          :state
          :disabled-reason
          @click="add"
        />
      </div>
      <slot />
    </div>
  </div>
</template>

<style>
.product-summary.grid {
  > .picture {
    width: 100%;
    min-height: 100%;
    aspect-ratio: 5 / 4;
    border-radius: var(--radius-lg);
  }
  .price {
    font-size: 1.5rem;
  }
  .card {
    margin-top: auto;
  }
}
</style>
