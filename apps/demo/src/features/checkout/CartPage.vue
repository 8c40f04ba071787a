<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import AppCard from '@/components/AppCard.vue'
import AsyncRegion from '@/components/AsyncRegion.vue'
import PageHeading from '@/components/PageHeading.vue'
import SavedCopyNotice from '@/components/SavedCopyNotice.vue'
import { useCartStore } from '@/stores/useCartStore.ts'
import CartLine from './CartLine.vue'
import { usePricedCart } from './composables/usePricedCart.ts'
import EmptyCart from './EmptyCart.vue'
import OrderTotal from './OrderTotal.vue'

const { t } = useI18n()
const { setQuantity } = useCartStore()
const { lines, obstacle, data, status, error, loading, reload } = usePricedCart()
</script>

<template>
  <div class="page stack loose">
    <PageHeading :title="t('nav.cart')" />
    <EmptyCart v-if="!lines.length" />
    <AsyncRegion v-else :status :error :label="t('nav.cart')" :has-data="!!data" @retry="reload">
      <SavedCopyNotice
        v-if="data?.savedAt"
        :saved-at="data.savedAt"
        :is-loading="loading"
        @retry="reload"
      />
      <div class="with-aside">
        <ul class="card plain-list divided">
          <CartLine
            v-for="line in lines"
            :key="line.productId"
            :line
            @change="setQuantity(line.productId, $event)"
          />
        </ul>
        <AppCard :title="t('checkout.summary')">
          <OrderTotal :lines />
          <AppButton
            variant="primary"
            to="/checkout"
            :label="t('checkout.start')"
            :disabled-reason="obstacle"
          />
        </AppCard>
      </div>
    </AsyncRegion>
  </div>
</template>
