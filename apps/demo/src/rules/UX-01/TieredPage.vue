<script setup lang="ts">
import type { ApiClient } from '@seawall/api-client'
import { sampleOrder, type Order, type Product, type Review } from '@seawall/demo-api/contract'
import { ErrorBoundary, useAction, useResource } from '@seawall/store-kit'
import { h, type Component, type VNode } from 'vue'
import AppButton from '@/components/AppButton.vue'
import NameList from '../parts/NameList.vue'
import RemoteList from '../parts/RemoteList.vue'

/** `frame` goes around each widget. */
const { api } = defineProps<{ api: ApiClient; frame: Component }>()
const query = { productId: 'storm-jacket' }

const {
  run,
  status,
  data: order,
} = useAction((_: void, { signal }) => api.post<Order>('/orders', sampleOrder, { signal }))
const loadRatings = async (): Promise<string[]> =>
  (await api.get<Review[]>('/reviews', { query })).map(({ rating }) => `${rating} of 5`)

// Trusts the server's shape, and so throws while it renders if that changes.
const { data: picks } = useResource(({ signal }) =>
  api.get<Product[]>('/recommendations', { query, signal }),
)
const PickList = (): VNode => h(NameList, { names: picks.value?.map(({ name }) => name) })
</script>

<template>
  <ErrorBoundary label="this page">
    <div class="stack">
      <div class="card row spread" data-tier="essential">
        <strong>Storm jacket</strong>
        <span v-if="order" role="status"
          >Ordered: <code>{{ order.id }}</code></span
        >
        <AppButton
          variant="primary"
          label="Order"
          about="Storm jacket"
          :state="status"
          @click="run()"
        />
      </div>
      <div class="grid">
        <component :is="frame" title="Reviews (important)" data-tier="important">
          <RemoteList label="Reviews" :load="loadRatings" />
        </component>
        <component :is="frame" title="Suggestions (optional)" data-tier="optional">
          <PickList />
        </component>
      </div>
    </div>
  </ErrorBoundary>
</template>
