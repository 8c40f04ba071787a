<script setup lang="ts">
import { TimeAgo } from '@seawall/i18n-formatting/vue'
import { useI18n } from 'vue-i18n'
import AsyncRegion from '@/components/AsyncRegion.vue'
import { useReviews } from './composables/useReviews.ts'
import SafeHtml from './SafeHtml.vue'

const { productId } = defineProps<{ productId: string }>()
const { t, n } = useI18n()
const { data, status, error, reload } = useReviews(() => productId)
</script>

<template>
  <AsyncRegion :status :error :label="t('product.reviews')" min-height="19rem" @retry="reload">
    <ul class="plain-list divided">
      <li v-for="review in data" :key="review.id">
        <p class="row spread small">
          <span
            class="stars"
            role="img"
            :aria-label="t('product.rating', { rating: n(review.rating, 'decimal') })"
            >{{ '★'.repeat(review.rating).padEnd(5, '☆') }}</span
          >
          <TimeAgo class="muted" :date="review.createdAt" />
        </p>
        <SafeHtml :html="review.html" />
      </li>
    </ul>
  </AsyncRegion>
</template>

<style>
.stars {
  color: var(--color-warning);
  letter-spacing: 0.1em;
}
</style>
