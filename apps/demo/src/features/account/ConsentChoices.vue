<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import AppNotice from '@/components/AppNotice.vue'
import { useConsentStore } from '@/stores/useConsentStore.ts'

const kinds = ['analytics', 'marketing'] as const
const { t } = useI18n()
const consent = useConsentStore()

function toggle(kind: (typeof kinds)[number]): void {
  const choice = { analytics: consent.analytics, marketing: consent.marketing }
  void consent.choose({ ...choice, [kind]: !choice[kind] })
}
</script>

<template>
  <label v-for="kind in kinds" :key="kind" class="choice">
    <input type="checkbox" :checked="consent[kind]" @change="toggle(kind)" />
    <span
      ><strong>{{ t(`account.${kind}.title`) }}</strong
      ><br /><span class="muted small">{{ t(`account.${kind}.text`) }}</span></span
    >
  </label>
  <AppNotice v-if="!consent.isSaved && !consent.isSaving" tone="warning">
    {{ t('account.unsaved') }}
    <template #actions
      ><AppButton
        small
        :label="t('common.retry')"
        :about="t('account.consent')"
        @click="consent.save"
    /></template>
  </AppNotice>
</template>
