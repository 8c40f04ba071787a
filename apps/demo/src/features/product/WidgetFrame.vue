<script setup lang="ts">
import { ErrorBoundary } from '@seawall/store-kit'
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import AppCard from '@/components/AppCard.vue'

defineProps<{ title: string }>()
const { t } = useI18n()
</script>

<template>
  <AppCard :title :aria-label="title">
    <ErrorBoundary>
      <slot />
      <template #error="{ retry }">
        <div class="row spread">
          {{ t('common.failed', { what: title }) }}
          <AppButton small :label="t('common.retry')" :about="title" @click="retry" />
        </div>
      </template>
    </ErrorBoundary>
  </AppCard>
</template>
