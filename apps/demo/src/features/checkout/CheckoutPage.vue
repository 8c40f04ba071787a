<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import AppCard from '@/components/AppCard.vue'
import AsyncRegion from '@/components/AsyncRegion.vue'
import FailureNotice from '@/components/FailureNotice.vue'
import PageHeading from '@/components/PageHeading.vue'
import SavedCopyNotice from '@/components/SavedCopyNotice.vue'
import { useRequirement } from '@/composables/useRequirement.ts'
import AddressStep from './AddressStep.vue'
import { usePlaceOrder } from './composables/usePlaceOrder.ts'
import { usePricedCart } from './composables/usePricedCart.ts'
import EmptyCart from './EmptyCart.vue'
import OrderSummary from './OrderSummary.vue'
import PlacingNotice from './PlacingNotice.vue'
import ProviderChoice from './ProviderChoice.vue'
import ReviewStep from './ReviewStep.vue'
import StepList from './StepList.vue'
import { useCheckoutWizardStore } from './stores/useCheckoutWizardStore.ts'

const { t } = useI18n()
const payment = useRequirement('Checkout', 'paymentProviders')
const wizard = useCheckoutWizardStore()
const { lines, obstacle, data, status, error: cartError, loading, reload } = usePricedCart()
const { state, error, fieldErrors, isChecking, place, checkStatus } = usePlaceOrder()
const form = useTemplateRef<HTMLFormElement>('form')

const hasAddressErrors = computed(() =>
  Object.keys(fieldErrors.value).some((name) => name.startsWith('address.')),
)
// While an order may exist, a change of its details would make a second one.
const canGoBack = computed(
  () => wizard.position > 0 && state.value !== 'working' && state.value !== 'unknown',
)

watch(hasAddressErrors, (hasErrors) => {
  if (hasErrors) wizard.step = 'address'
})
watch(
  () => wizard.step,
  () =>
    form.value
      ?.querySelector<HTMLElement>('[aria-invalid="true"], h2:not(:has(~ * [aria-invalid="true"]))')
      ?.focus(),
  { flush: 'post' },
)
</script>

<template>
  <div class="page stack loose">
    <PageHeading :title="t('checkout.title')"><StepList :position="wizard.position" /></PageHeading>
    <EmptyCart v-if="!lines.length" />
    <FailureNotice v-else-if="payment.status === 'missing'" :title="t('checkout.closed')"
      ><p>{{ t('checkout.closedText') }}</p></FailureNotice
    >
    <p v-else-if="payment.status === 'checking'" class="muted" role="status" aria-busy="true">
      {{ t('common.loading', { what: t('checkout.title') }) }}
    </p>
    <div v-else class="with-aside">
      <form
        ref="form"
        class="card stack"
        @submit.prevent="wizard.step === 'review' ? place() : wizard.move(1)"
      >
        <h2 tabindex="-1">{{ t(`checkout.steps.${wizard.step}`) }}</h2>
        <AddressStep v-if="wizard.step === 'address'" :field-errors />
        <ProviderChoice v-else-if="wizard.step === 'payment'" v-model="wizard.provider" />
        <template v-else>
          <ReviewStep :address="wizard.address" :note="wizard.note" :provider="wizard.provider" />
          <PlacingNotice v-if="!hasAddressErrors" :state :error :is-checking @check="checkStatus" />
        </template>
        <div class="row">
          <AppButton
            v-if="wizard.step !== 'review'"
            type="submit"
            variant="primary"
            :label="t('checkout.continue')"
          />
          <AppButton
            v-else
            type="submit"
            variant="primary"
            :label="t('checkout.place')"
            :state="state === 'working' ? 'pending' : error && !hasAddressErrors ? 'error' : 'idle'"
            :disabled-reason="obstacle"
          />
          <AppButton
            v-if="canGoBack"
            variant="ghost"
            :label="t('checkout.back')"
            @click="wizard.move(-1)"
          />
        </div>
      </form>
      <AppCard :title="t('checkout.summary')">
        <AsyncRegion
          :status
          :error="cartError"
          :label="t('nav.cart')"
          min-height="9rem"
          :has-data="!!data"
          @retry="reload"
        >
          <SavedCopyNotice
            v-if="data?.savedAt"
            :saved-at="data.savedAt"
            :is-loading="loading"
            @retry="reload"
          />
          <OrderSummary :lines />
        </AsyncRegion>
      </AppCard>
    </div>
  </div>
</template>
