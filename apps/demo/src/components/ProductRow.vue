<script setup lang="ts">
import type { Product } from '@/api/product-record.ts'
import ProductPicture from './ProductPicture.vue'

defineProps<{ product?: Product }>()
</script>

<template>
  <li class="product-row">
    <ProductPicture :product />
    <div><slot /></div>
    <slot name="end" />
  </li>
</template>

<style>
.product-row {
  display: flex;
  align-items: center;
  gap: var(--space-3);

  > .picture {
    width: var(--thumbnail, 4.5rem);
  }
  > :nth-child(2) {
    flex: 1;
    min-width: 0;
  }
  a {
    color: inherit;
    font-weight: 600;
  }
  a:not(:hover) {
    text-decoration: none;
  }
}
</style>
