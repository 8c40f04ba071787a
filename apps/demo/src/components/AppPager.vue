<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import { useRouter } from 'vue-router'
import AppButton from './AppButton.vue'

const { pageCount = 1 } = defineProps<{ pageCount?: number }>()
const page = defineModel<number>({ required: true })
const { t, n } = useI18n()
const router = useRouter()

function goTo(next: number): void {
  // The page is in the URL. The router first notes how far down the user was, for Back.
  const stop = router.afterEach(() => {
    stop()
    document.getElementById('main')?.focus({ preventScroll: true })
    scrollTo({ top: 0 })
  })
  page.value = next
}
</script>

<template>
  <nav v-if="pageCount > 1" class="pager small" :aria-label="t('common.pages')">
    <div>
      <AppButton v-if="page > 1" small :label="t('common.previous')" @click="goTo(page - 1)" />
    </div>
    <p>{{ t('common.page', { page: n(page, 'decimal'), count: n(pageCount, 'decimal') }) }}</p>
    <div>
      <AppButton v-if="page < pageCount" small :label="t('common.next')" @click="goTo(page + 1)" />
    </div>
  </nav>
</template>

<style>
.pager {
  display: grid;
  grid-template-columns: 1fr auto 1fr;
  align-items: center;
  gap: var(--space-4);
  > :first-child {
    text-align: end;
  }
}
</style>
