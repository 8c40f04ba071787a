<script setup lang="ts">
import type { Config } from '@seawall/demo-api/contract'
import AppBadge from '@/components/AppBadge.vue'
import AppNotice from '@/components/AppNotice.vue'

interface Props {
  config: Config
  hasGuards: boolean
  warn: (message: string) => void
}

const { config, hasGuards, warn } = defineProps<Props>()

/** The guards run in setup, before anything is drawn or sent. */
function has(name: keyof Config): boolean {
  if (!hasGuards || config[name]) return true
  warn(`Checkout: API version ${config.apiVersion} gives no ${name}.`)
  return false
}
const canPay = has('paymentProviders')
const canChat = has('chatScript')
</script>

<template>
  <AppNotice v-if="!canPay" tone="danger" title="Checkout is not available now" data-part="error">
    Your cart is kept. Please try again in a few minutes.
  </AppNotice>
  <p v-else class="row">
    <span data-part="payment">Pay with {{ config.paymentProviders?.join(' or ') }}</span>
    <AppBadge v-if="canChat" tone="info" data-part="chat">Chat with us</AppBadge>
  </p>
</template>
