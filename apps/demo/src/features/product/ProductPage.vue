<script setup lang="ts">
import { computed, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import AppLink from '@/components/AppLink.vue'
import AsyncRegion from '@/components/AsyncRegion.vue'
import PageHeading from '@/components/PageHeading.vue'
import SavedCopyNotice from '@/components/SavedCopyNotice.vue'
import { useProducts } from '@/composables/useProducts.ts'
import { useRequirement } from '@/composables/useRequirement.ts'
import { track } from '@/telemetry/analytics.ts'
import ChatWidget from './ChatWidget.vue'
import { useFlags } from './composables/useFlags.ts'
import DeliveryWidget from './DeliveryWidget.vue'
import ProductSummary from './ProductSummary.vue'
import RecommendationsWidget from './RecommendationsWidget.vue'
import ReviewsWidget from './ReviewsWidget.vue'
import WidgetFrame from './WidgetFrame.vue'

const { id } = defineProps<{ id: string }>()
const { t } = useI18n()
const isOn = useFlags()
const { data, status, error, loading, reload, find } = useProducts(() => [id])
const product = computed(() => find(id))
const chat = useRequirement('The chat', 'chatScript')

watch(
  () => id,
  (productId) => track('product-viewed', { productId }),
  { immediate: true },
)
</script>

<template>
  <div class="page product-page stack loose">
    <p class="small"><AppLink to="/" :label="t('product.all')" /></p>
    <h1 v-if="!product && status !== 'success'" class="visually-hidden">
      {{ t('product.title') }}
    </h1>
    <AsyncRegion
      :status
      :error
      :label="t('product.title')"
      min-height="24rem"
      :has-data="!!product"
      @retry="reload"
    >
      <div v-if="product" class="stack loose">
        <SavedCopyNotice
          v-if="data?.savedAt"
          :saved-at="data.savedAt"
          :is-loading="loading"
          @retry="reload"
        />
        <ProductSummary :product>
          <WidgetFrame v-if="isOn('deliveryEstimate')" :title="t('product.delivery')"
            ><DeliveryWidget :product-id="id"
          /></WidgetFrame>
        </ProductSummary>
        <div class="grid">
          <WidgetFrame v-if="isOn('reviews')" :title="t('product.reviews')"
            ><ReviewsWidget :product-id="id"
          /></WidgetFrame>
          <WidgetFrame v-if="isOn('recommendations')" :title="t('product.recommendations')"
            ><RecommendationsWidget :product-id="id"
          /></WidgetFrame>
        </div>
        <WidgetFrame v-if="isOn('chat') && chat.status === 'met'" :title="t('product.questions')"
          ><ChatWidget :script="chat.value"
        /></WidgetFrame>
      </div>
      <PageHeading v-else :title="t('product.missing')" :lead="t('seawall.errors.not-found')" />
    </AsyncRegion>
  </div>
</template>

<style>
.page.product-page {
  --column: 22rem;
  padding-top: var(--space-5);
  .grid {
    gap: var(--space-5);
  }
}
</style>
