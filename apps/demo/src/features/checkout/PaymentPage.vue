<script setup lang="ts">
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import { EntityNotFoundError } from '@/api/entity-not-found.ts'
import AppButton from '@/components/AppButton.vue'
import AppCard from '@/components/AppCard.vue'
import AsyncRegion from '@/components/AsyncRegion.vue'
import EmptyState from '@/components/EmptyState.vue'
import PageHeading from '@/components/PageHeading.vue'
import { useProducts } from '@/composables/useProducts.ts'
import { useReadOnly } from '@/composables/useReadOnly.ts'
import { usePayment } from './composables/usePayment.ts'
import OrderSummary from './OrderSummary.vue'
import PaymentNotice from './PaymentNotice.vue'
import ProviderChoice from './ProviderChoice.vue'
import ReviewStep from './ReviewStep.vue'
import { useCheckoutWizardStore } from './stores/useCheckoutWizardStore.ts'

const { id } = defineProps<{ id: string }>()
const { t, d } = useI18n()
const wizard = useCheckoutWizardStore()
const readOnly = useReadOnly()
const {
  order: { data: order, status, error: loadError, loading, reload },
  state,
  error,
  pay,
} = usePayment(() => id)

// The order has its own prices. Without the catalogue, only names and pictures are missing.
const { find } = useProducts(() => order.value?.lines.map(({ productId }) => productId) ?? [])
const lines = computed(
  () => order.value?.lines.map((line) => ({ ...line, product: find(line.productId) })) ?? [],
)
const canPay = computed(() => !['paid', 'pending', 'unknown'].includes(state.value))
</script>

<template>
  <div class="page stack loose">
    <PageHeading
      :title="t('checkout.order', { id })"
      :lead="order ? d(order.createdAt, 'full') : '\u00a0'"
    />
    <EmptyState
      v-if="loadError instanceof EntityNotFoundError"
      picture="duffel"
      :text="t('checkout.noOrder', { id: loadError.id })"
      ><AppButton variant="primary" to="/orders" :label="t('checkout.allOrders')"
    /></EmptyState>
    <AsyncRegion
      v-else
      :status
      :error="loadError"
      :label="t('checkout.order', { id })"
      :has-data="order?.id === id"
      @retry="reload"
    >
      <div v-if="order" class="with-aside">
        <AppCard>
          <PaymentNotice
            :state
            :error
            :reference="order.payment.reference"
            :is-checking="loading"
            @check="reload"
          />
          <template v-if="canPay">
            <ProviderChoice v-if="state !== 'working'" v-model="wizard.provider" />
            <div class="row">
              <AppButton
                variant="primary"
                :label="t('checkout.pay')"
                :about="id"
                :state="state === 'working' ? 'pending' : 'idle'"
                :disabled-reason="readOnly"
                @click="pay"
              />
            </div>
          </template>
          <ReviewStep
            :address="order.address"
            :note="order.note"
            :provider="order.payment.provider"
          />
          <div v-if="!canPay" class="row">
            <AppButton to="/" :label="t('checkout.browse')" />
            <AppButton variant="ghost" to="/orders" :label="t('checkout.allOrders')" />
          </div>
        </AppCard>
        <AppCard :title="t('checkout.summary')"><OrderSummary :lines /></AppCard>
      </div>
    </AsyncRegion>
  </div>
</template>
