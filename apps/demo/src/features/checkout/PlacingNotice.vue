<script setup lang="ts">
import { isApiError } from '@seawall/api-client'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import AppNotice from '@/components/AppNotice.vue'
import FailureNotice from '@/components/FailureNotice.vue'
import type { Placing } from './composables/usePlaceOrder.ts'

const { error } = defineProps<{ state: Placing; error: unknown; isChecking: boolean }>()
const emit = defineEmits<{ check: [] }>()
const { t } = useI18n()
const isAboutCart = computed(
  () => isApiError(error) && ['OUT_OF_STOCK', 'UNKNOWN_PRODUCT'].includes(error.code),
)
</script>

<template>
  <FailureNotice v-if="state === 'noProvider'" :title="t('checkout.noProvider')" :error>
    <p>{{ t('checkout.nothingCharged') }}</p>
    <template #actions
      ><AppButton small to="/cart" :label="t('nav.cart')" /><AppButton
        small
        to="/status"
        :label="t('nav.status')"
    /></template>
  </FailureNotice>
  <AppNotice
    v-else-if="state === 'failed' && isAboutCart"
    tone="danger"
    :title="t('checkout.notPlaced')"
  >
    {{ t('checkout.invalid.lines') }}
    <template #actions><AppButton small to="/cart" :label="t('nav.cart')" /></template>
  </AppNotice>
  <FailureNotice v-else-if="state === 'failed'" :title="t('checkout.notPlaced')" :error>
    <p>{{ t('checkout.safeToRepeat') }}</p>
  </FailureNotice>
  <FailureNotice
    v-else-if="state === 'unknown' || state === 'notPlaced'"
    :title="t(state === 'unknown' ? 'checkout.orderUnknown' : 'checkout.notPlaced')"
    :error
    is-explained
  >
    <p>{{ t('checkout.safeToRepeat') }}</p>
    <template #actions>
      <AppButton
        small
        :label="t('checkout.check')"
        :state="isChecking ? 'loading' : 'idle'"
        @click="emit('check')"
      />
    </template>
  </FailureNotice>
</template>
