<script setup lang="ts">
// A payment as it is often first written: a flag for each thing, and hope for the rest.
import type { ApiClient } from '@seawall/api-client'
import { ref } from 'vue'
import AppNotice from '@/components/AppNotice.vue'

defineOptions({ inheritAttrs: false })
const { api, orderId } = defineProps<{ api: ApiClient; orderId: string }>()
const calls = ref(0)
const done = ref(false)
const error = ref(false)

async function pay(): Promise<void> {
  done.value = true
  calls.value++
  await api.post('/harborpay/charges', { orderId }).catch(() => (error.value = true))
  calls.value--
}
defineExpose({ done, error, pay })
</script>

<template>
  <div class="stack" :data-waiting="calls > 0">
    <AppNotice v-if="done" tone="success" title="Thank you, all done" />
    <AppNotice v-if="error" tone="danger" title="Error! Something went wrong!" />
    <div><button type="button" class="button" @click="pay">Pay now</button></div>
  </div>
</template>
