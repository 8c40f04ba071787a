<script setup lang="ts">
import type { ApiClient } from '@seawall/api-client'
import { headerNames, type Page, type Product } from '@seawall/demo-api/contract'
import { useResource } from '@seawall/store-kit'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import { isOutage } from '@/api/failures.ts'
import AppButton from '@/components/AppButton.vue'
import AppNotice from '@/components/AppNotice.vue'
import NameList from '../parts/NameList.vue'

const { api } = defineProps<{ api: ApiClient }>()
const emit = defineEmits<{ order: [] }>()
const { t } = useI18n()

const { data, status } = useResource(async ({ signal }) => {
  const { data, headers, cache } = await api.request<Page<Product>>({
    url: '/products?limit=3',
    signal,
    auth: false,
  })
  const isBusy = cache?.stale || headers.has(headerNames.serviceMode)
  const isSignInDown = await api.get('/lab/private', { signal }).then(() => false, isOutage)
  return {
    names: data.items.map(({ name }) => name),
    cause: isBusy ? 'load' : isSignInDown && 'signIn',
  }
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
