<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import type { Product } from '@/api/product-record.ts'
import AppBadge from '@/components/AppBadge.vue'
import AppButton from '@/components/AppButton.vue'
import AppLink from '@/components/AppLink.vue'
import PriceTag from '@/components/PriceTag.vue'
import ProductPicture from '@/components/ProductPicture.vue'
import { useAddToCart } from '@/composables/useAddToCart.ts'

const { product } = defineProps<{ product: Product; isLazy: boolean }>()
const { t } = useI18n()
const { add, state, disabledReason } = useAddToCart(() => product)
</script>

<template>
  <article class="product-card">
    <ProductPicture :product :is-lazy />
    <AppBadge v-if="disabledReason || product.isIncomplete" tone="warning">{{
      disabledReason ?? t('catalogue.incomplete')
    }}</AppBadge>
    <div>
      <h2><AppLink :to="`/products/${encodeURIComponent(product.id)}`" :label="product.name" /></h2>
      <PriceTag class="muted" :price="product.price" />
    </div>
    <AppButton
      small
      icon="plus"
      icon-only
      :label="t('shop.add')"
      :about="product.name"
      :state
      :disabled-reason
      @click="add"
    />
  </article>
</template>

<style>
.product-card {
  position: relative;
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: start;
  gap: var(--space-3) var(--space-2);

  .picture {
    grid-column: 1 / -1;
    width: 100%;
    aspect-ratio: 8 / 7;
    border-radius: var(--radius-lg);
  }
  img {
    transition: scale 0.25s;
  }
  &:hover img {
    scale: 1.04;
  }
  .badge {
    position: absolute;
    margin: var(--space-3);
  }
  h2 {
    font: 600 1rem/1.35 var(--font-body);
  }
  a {
    color: inherit;
    text-decoration: none;
  }
  a:hover {
    text-decoration: underline;
  }
  a::after {
    content: '';
    position: absolute;
    inset: 0;
  }
}
</style>
