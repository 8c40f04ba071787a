<script setup lang="ts">
import type { ApiClient } from '@seawall/api-client'
import type { Cache } from '@seawall/resilience'
import { useResource } from '@seawall/store-kit'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import { isOutage } from '@/api/failures.ts'
import AppButton from '@/components/AppButton.vue'
import AppNotice from '@/components/AppNotice.vue'
import NameList from '../parts/NameList.vue'
import { productNames } from '../parts/product-names.ts'

const { api, cache } = defineProps<{ api: ApiClient; cache: Cache<string[]> }>()
const emit = defineEmits<{ order: [] }>()
const { t } = useI18n()

const { data, status } = useResource(async ({ signal }) => {
  const { value: names, stale } = await cache.load('products', productNames(api))
  const isSignInDown = await api.get('/users/me', { signal }).then(() => false, isOutage)
  return { names, cause: stale ? 'load' : isSignInDown && 'signIn' }
})
const reason = computed(() => (data.value?.cause ? t(`readOnly.${data.value.cause}`) : undefined))
</script>

<template>
  <div class="stack" :data-status="status">
    <AppNotice v-if="reason" tone="warning" :title="reason">{{ t('readOnly.text') }}</AppNotice>
    <NameList :names="data?.names" />
    <div class="row">
      <AppButton small label="Order" :disabled-reason="reason" @click="emit('order')" />
    </div>
  </div>
</template>
