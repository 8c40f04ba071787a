<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppButton from './AppButton.vue'
import AppNotice from './AppNotice.vue'

defineProps<{ savedAt: number; isLoading: boolean }>()
const emit = defineEmits<{ retry: [] }>()
const { t, d } = useI18n()
</script>

<template>
  <AppNotice tone="warning">
    <div class="row spread">
      {{ t('shop.savedCopy', { time: d(savedAt, 'full') }) }}
      <AppButton
        small
        :label="t('common.retry')"
        :about="t('shop.products')"
        :state="isLoading ? 'loading' : 'idle'"
        @click="emit('retry')"
      />
    </div>
  </AppNotice>
</template>
