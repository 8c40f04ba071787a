<script setup lang="ts">
import type { Product } from '@/api/product-record.ts'
import AppBadge from '@/components/AppBadge.vue'
import PriceTag from '@/components/PriceTag.vue'
import ProductRow from '@/components/ProductRow.vue'

defineProps<{ products: Product[] }>()
</script>

<template>
  <ul v-if="products.length" class="plain-list divided">
    <ProductRow v-for="product in products" :key="product.id" :product :data-id="product.id">
      <p>
        <strong>{{ product.name }}</strong>
        <AppBadge v-if="product.isIncomplete" tone="warning">Incomplete</AppBadge>
      </p>
      <p class="muted small">{{ product.description }}</p>
      <template #end><PriceTag :price="product.price" /></template>
    </ProductRow>
  </ul>
  <p v-else role="status">No product matches your search.</p>
</template>
