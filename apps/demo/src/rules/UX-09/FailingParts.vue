<script setup lang="ts">
import type { Product } from '@/api/product-record.ts'
import AppButton from '@/components/AppButton.vue'
import ProductPicture from '@/components/ProductPicture.vue'
import BareList from '../parts/BareList.vue'
import type { Loader } from '../parts/product-names.ts'
import RemoteList from '../parts/RemoteList.vue'

defineProps<{ product: Product; load: Loader<string[]>; hasChat: boolean; isBare: boolean }>()
</script>

<template>
  <div class="failing-parts stack">
    <div class="row">
      <div class="media" data-part="media">
        <img v-if="isBare" :src="`/pictures/${product.image}.svg`" alt="" />
        <ProductPicture v-else :product />
      </div>
      <AppButton :label="product.name" :to="`/products/${product.id}`" />
    </div>
    <component :is="isBare ? BareList : RemoteList" label="New arrivals" :load />
    <div data-part="help">
      <AppButton v-if="hasChat || isBare" label="Chat with us" />
      <AppButton v-else label="Write to us" to="/support" />
    </div>
  </div>
</template>

<style scoped>
.media {
  width: 6rem;
}
</style>
