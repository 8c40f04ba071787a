<script setup lang="ts">
import type { ApiClient } from '@seawall/api-client'
import { watch } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { useNotificationStore } from '@/stores/useNotificationStore.ts'
import { useSampleBasketStore } from '../parts/stores/useSampleBasketStore.ts'

const { api, storageKey, isInAction } = defineProps<{
  api: ApiClient
  storageKey: string
  isInAction: boolean
}>()
const emit = defineEmits<{ call: [answer: Promise<unknown>] }>()
const basket = useSampleBasketStore()
const notifications = useNotificationStore()
const route = useRoute()
const router = useRouter()

function react(): void {
  sessionStorage.setItem(storageKey, JSON.stringify(basket.items))
  if (basket.items.length) return
  void router.replace('/cart')
  notifications.notify('info', 'Your basket is empty.')
  emit('call', api.delete('/lab/echo/reservation'))
}

if (isInAction) basket.$onAction(({ after }) => after(react))
else watch(() => basket.items, react)
</script>

<template>
  <p>
    At <code>{{ route.path }}</code>, with {{ basket.items.length }} in the basket.
    {{ notifications.toasts[0]?.text }}
  </p>
</template>
