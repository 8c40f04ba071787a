<script setup lang="ts">
import type { ApiClient } from '@seawall/api-client'
import type { Page, Product } from '@seawall/demo-api/contract'
import { useSearch } from '@seawall/store-kit'
import AppField from '@/components/AppField.vue'
import NameList from '../parts/NameList.vue'

const { api, debounce, minLength } = defineProps<{
  api: ApiClient
  debounce: number
  minLength: number
}>()
const { query, data, status } = useSearch(
  (q, { signal }) => api.get<Page<Product>>('/products', { query: { q, limit: 3 }, signal }),
  { debounce, minLength },
)
</script>

<template>
  <div class="stack" :data-status="status">
    <AppField v-model="query" name="q" label="Search" />
    <NameList :names="data?.items.map(({ name }) => name)" />
  </div>
</template>
