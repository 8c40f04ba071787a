<script setup lang="ts">
import type { Order } from '@seawall/demo-api/contract'
import { TimeAgo } from '@seawall/i18n-formatting/vue'
import { useI18n } from 'vue-i18n'
import AppBadge from '@/components/AppBadge.vue'
import AppLink from '@/components/AppLink.vue'
import PriceTag from '@/components/PriceTag.vue'

defineProps<{ order: Order }>()
const { t, d } = useI18n()
const tones = { none: 'warning', pending: 'info', paid: 'success', declined: 'danger' } as const
</script>

<template>
  <li class="row spread">
    <div>
      <strong><AppLink :to="`/orders/${order.id}`" :label="order.id" /></strong>
      <p class="muted small">
        {{ d(order.createdAt, 'long') }} · <TimeAgo :date="order.createdAt" />
      </p>
    </div>
    <div class="row">
      <AppBadge :tone="tones[order.payment.status]">{{
        t(`orders.payment.${order.payment.status}`)
      }}</AppBadge>
      <PriceTag :price="order.total" />
    </div>
  </li>
</template>
