<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppPager from '@/components/AppPager.vue'
import AsyncRegion from '@/components/AsyncRegion.vue'
import SavedCopyNotice from '@/components/SavedCopyNotice.vue'
import CatalogueFilters from './CatalogueFilters.vue'
import CatalogueHero from './CatalogueHero.vue'
import { useCatalogue } from './composables/useCatalogue.ts'
import ConsentPrompt from './ConsentPrompt.vue'
import ProductCard from './ProductCard.vue'

const { t, n } = useI18n()
const {
  list,
  items,
  status,
  error,
  loading,
  reload,
  page,
  pageCount,
  search,
  category,
  sort,
  isInStock,
} = useCatalogue()
</script>

<template>
  <div class="page catalogue stack loose">
    <CatalogueHero />
    <CatalogueFilters
      v-model:search="search"
      v-model:category="category"
      v-model:sort="sort"
      v-model:is-in-stock="isInStock"
    />
    <AsyncRegion
      :status
      :error
      :label="t('shop.products')"
      min-height="24rem"
      :has-data="!!list && !error"
      @retry="reload"
    >
      <div v-if="list" class="stack">
        <SavedCopyNotice
          v-if="list.savedAt"
          :saved-at="list.savedAt"
          :is-loading="loading"
          @retry="reload"
        />
        <p class="muted small" role="status">
          {{
            list.total
              ? t('catalogue.found', { count: n(list.total, 'decimal') }, list.total)
              : t('catalogue.none')
          }}
          <template v-if="list.skipped">
            ·
            {{
              t('catalogue.skipped', { count: n(list.skipped, 'decimal') }, list.skipped)
            }}</template
          >
        </p>
        <ul class="product-grid plain-list">
          <li v-for="(product, index) in items" :key="product.id">
            <ProductCard :product :is-lazy="index > 3" />
          </li>
        </ul>
        <AppPager v-model="page" :page-count />
      </div>
    </AsyncRegion>
    <ConsentPrompt />
  </div>
</template>

<style>
.page.catalogue {
  padding-top: var(--space-5);
}
.product-grid {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(14rem, 45%), 1fr));
  gap: var(--space-5) clamp(0.75rem, 2vw, 1.5rem);
}
</style>
