<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import AppNotice from '@/components/AppNotice.vue'
import FailureNotice from '@/components/FailureNotice.vue'
import type { Paying } from './composables/usePayment.ts'

defineProps<{ state: Paying; error: unknown; reference?: string; isChecking: boolean }>()
const emit = defineEmits<{ check: [] }>()
const { t } = useI18n()
</script>

<template>
  <AppNotice v-if="state === 'paid'" tone="success" :title="t('checkout.paid')">
    {{ t('common.reference') }}: <code>{{ reference }}</code>
  </AppNotice>
  <AppNotice v-else-if="state === 'working'" :title="t('checkout.paying')" />
  <AppNotice v-else-if="state === 'none'" tone="warning" :title="t('checkout.unpaid')">{{
    t('checkout.nothingCharged')
  }}</AppNotice>
  <AppNotice v-else-if="state === 'pending'" tone="warning" :title="t('checkout.pending')">
    {{ t('checkout.doNotRepeat') }}
    <template #actions>
      <AppButton
        small
        :label="t('checkout.check')"
        :state="isChecking ? 'loading' : 'idle'"
        @click="emit('check')"
      />
    </template>
  </AppNotice>
  <FailureNotice v-else-if="state === 'unknown'" :title="t('checkout.paymentUnknown')" :error>
    <template #actions>
      <AppButton
        variant="primary"
        small
        :label="t('checkout.check')"
        :state="isChecking ? 'loading' : 'idle'"
        @click="emit('check')"
      />
    </template>
  </FailureNotice>
  <FailureNotice v-else :title="t(`checkout.${state}`)" :error>
    <p>{{ t('checkout.nothingCharged') }}</p>
    <template #actions
      ><AppButton small to="/orders" :label="t('nav.orders')" /><AppButton
        small
        to="/status"
        :label="t('nav.status')" /></template
  ></FailureNotice>
</template>
