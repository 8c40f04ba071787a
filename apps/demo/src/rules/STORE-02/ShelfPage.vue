<script setup lang="ts">
import type { ApiClient } from '@seawall/api-client'
import type { Page, Product } from '@seawall/demo-api/contract'
import { useResource } from '@seawall/store-kit'
import { useQueryState } from '@seawall/store-kit/router'
import { storeToRefs } from 'pinia'
import { ref } from 'vue'
import AppButton from '@/components/AppButton.vue'
import NameList from '../parts/NameList.vue'
import { useSampleBasketStore } from '../parts/stores/useSampleBasketStore.ts'

const { api, isAllLocal } = defineProps<{ api: ApiClient; isAllLocal: boolean }>()

// Several pages need it: a store.
const basket = isAllLocal ? ref<string[]>([]) : storeToRefs(useSampleBasketStore()).items
// Worth sharing and going back to: the URL.
const sort = isAllLocal ? ref('featured') : useQueryState('sort', 'featured')
const page = isAllLocal ? ref(1) : useQueryState('page', 1)
const isInStock = isAllLocal ? ref(false) : useQueryState('inStock', false)
// Nobody else cares: a ref.
const isHelpOpen = ref(false)
// The server's: a composable.
const { data, status } = useResource(({ signal }) => {
  const query = { sort: sort.value, page: page.value, inStock: isInStock.value, limit: 2 }
  return api.get<Page<Product>>('/products', { query, signal })
})
</script>

<template>
  <div class="stack" :data-status="status">
    <div class="row">
      <AppButton small label="Cheapest first" @click="sort = 'price'" />
      <AppButton
        small
        label="In stock only"
        :aria-pressed="isInStock"
        @click="isInStock = !isInStock"
      />
      <AppButton small label="Next page" @click="page++" />
      <AppButton small label="Add a stove" @click="basket.push('stove')" />
      <AppButton small label="Help" :aria-expanded="isHelpOpen" @click="isHelpOpen = !isHelpOpen" />
    </div>
    <p v-if="isHelpOpen" data-part="help">Prices include tax.</p>
    <NameList :names="data?.items.map(({ name }) => name)" />
    <p class="muted small">
      In the basket: <span data-part="basket">{{ basket.length }}</span>
    </p>
  </div>
</template>
