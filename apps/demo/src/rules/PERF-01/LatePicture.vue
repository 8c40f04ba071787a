<script setup lang="ts">
import type { Product } from '@/api/product-record.ts'
import ProductPicture from '@/components/ProductPicture.vue'

defineProps<{ product?: Product; chat?: string; isReserved: boolean }>()
</script>

<template>
  <div class="late stack tight">
    <ProductPicture v-if="isReserved" :product is-lazy />
    <img v-else-if="product" :src="`/pictures/${product.image}.svg`" alt="" />
    <p v-if="isReserved || chat" class="small">{{ chat }}</p>
    <strong data-part="below">The text below</strong>
  </div>
</template>

<style scoped>
.late {
  width: min(40%, 11rem);
  min-width: 8rem;
}
p {
  height: 1lh;
}
</style>
