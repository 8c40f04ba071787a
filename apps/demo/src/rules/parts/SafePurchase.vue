<script setup lang="ts">
import type { ApiClient } from '@seawall/api-client'
import type { Component } from 'vue'
import AppButton from '@/components/AppButton.vue'
import { usePurchase } from './composables/usePurchase.ts'

/** `notice` is the checkout's own `PaymentNotice`. */
const { api, orderId } = defineProps<{ api: ApiClient; orderId: string; notice: Component }>()
const { state, error, reference, canPay, isChecking, pay, checkStatus } = usePurchase(api, orderId)
defineExpose({ state, canPay, isChecking, pay })
</script>

<template>
  <div class="stack" :data-waiting="state === 'working' || isChecking">
    <component :is="notice" :state :error :reference :is-checking @check="checkStatus" />
    <div v-if="canPay || state === 'working'" class="row">
      <AppButton
        variant="primary"
        label="Pay now"
        :about="orderId"
        :state="canPay ? 'idle' : 'pending'"
        @click="pay"
      />
      <template v-if="state === 'noProvider'">
        <AppButton to="/orders" label="Pay later, from your orders" />
        <AppButton to="/status" label="See the service status" />
      </template>
    </div>
  </div>
</template>
