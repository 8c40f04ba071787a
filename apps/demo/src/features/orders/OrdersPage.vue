<script setup lang="ts">
import { nextTick, useTemplateRef } from 'vue'
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import AsyncRegion from '@/components/AsyncRegion.vue'
import EmptyState from '@/components/EmptyState.vue'
import PageHeading from '@/components/PageHeading.vue'
import { useOrders } from './composables/useOrders.ts'
import ExportCard from './ExportCard.vue'
import OrderRow from './OrderRow.vue'

const { t } = useI18n()
const { orders, status, error, isLoading, hasMore, loadMore, reload } = useOrders()
const list = useTemplateRef<HTMLElement>('list')

/** The button may go with the last page, so the focus moves to the first new order. */
async function showMore(): Promise<void> {
  const shown = orders.value?.length ?? 0
  await loadMore()
  await nextTick()
  list.value?.children[shown]?.querySelector('a')?.focus()
}
</script>

<template>
  <div class="page stack loose">
    <PageHeading :title="t('nav.orders')" />
    <div class="with-aside">
      <AsyncRegion :status :error :label="t('nav.orders')" :has-data="!!orders" @retry="reload">
        <div v-if="orders?.length" class="stack">
          <ul ref="list" class="card plain-list divided">
            <OrderRow v-for="order in orders" :key="order.id" :order />
          </ul>
          <div v-if="hasMore" class="row">
            <AppButton
              :label="t('orders.more')"
              :state="isLoading ? 'loading' : error ? 'error' : 'idle'"
              @click="showMore"
            />
          </div>
        </div>
        <EmptyState v-else picture="duffel" :text="t('orders.empty')">
          <AppButton variant="primary" to="/" :label="t('nav.shop')" />
        </EmptyState>
      </AsyncRegion>
      <ExportCard />
    </div>
  </div>
</template>
