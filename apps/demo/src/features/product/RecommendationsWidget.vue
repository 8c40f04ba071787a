<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppLink from '@/components/AppLink.vue'
import AsyncRegion from '@/components/AsyncRegion.vue'
import PriceTag from '@/components/PriceTag.vue'
import ProductRow from '@/components/ProductRow.vue'
import { useRecommendations } from './composables/useRecommendations.ts'

const { productId } = defineProps<{ productId: string }>()
const { t } = useI18n()
const { data, status, error, reload } = useRecommendations(() => productId)
</script>

<template>
  <AsyncRegion
    :status
    :error
    :label="t('product.recommendations')"
    min-height="19rem"
    @retry="reload"
  >
    <ul class="plain-list divided">
      <ProductRow v-for="product in data" :key="product.id" :product>
        <AppLink :to="`/products/${encodeURIComponent(product.id)}`" :label="product.name" />
        <template #end><PriceTag :price="product.price" /></template>
      </ProductRow>
    </ul>
  </AsyncRegion>
</template>
