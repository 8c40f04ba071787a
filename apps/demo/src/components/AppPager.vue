<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppButton from './AppButton.vue'

const { pageCount = 1 } = defineProps<{ pageCount?: number }>()
const page = defineModel<number>({ required: true })
const { t, n } = useI18n()

function goTo(next: number): void {
  page.value = next
  document.getElementById('main')?.focus()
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
