<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import AppPager from '@/components/AppPager.vue'
import AsyncRegion from '@/components/AsyncRegion.vue'
import EmptyState from '@/components/EmptyState.vue'
import PageHeading from '@/components/PageHeading.vue'
import { useOrders } from './composables/useOrders.ts'
import ExportCard from './ExportCard.vue'
import OrderRow from './OrderRow.vue'

const { t } = useI18n()
const { items, data, status, error, reload, page, pageCount } = useOrders()
</script>

<template>
  <div class="page stack loose">
    <PageHeading :title="t('nav.orders')" />
    <div class="with-aside">
      <AsyncRegion
        :status
        :error
        :label="t('nav.orders')"
        :has-data="!!data && !error"
        @retry="reload"
      >
        <div v-if="items.length" class="stack">
          <ul class="card plain-list divided">
            <OrderRow v-for="order in items" :key="order.id" :order />
          </ul>
          <AppPager v-model="page" :page-count />
        </div>
        <EmptyState v-else picture="duffel" :text="t('orders.empty')">
          <AppButton variant="primary" to="/" :label="t('nav.shop')" />
        </EmptyState>
      </AsyncRegion>
      <ExportCard />
    </div>
  </div>
</template>
