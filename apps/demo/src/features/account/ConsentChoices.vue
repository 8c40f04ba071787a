<script setup lang="ts">
import { useAction } from '@seawall/store-kit'
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import AppNotice from '@/components/AppNotice.vue'
import { useConsentStore } from '@/stores/useConsentStore.ts'

const kinds = ['analytics', 'marketing'] as const
const { t } = useI18n()
const consent = useConsentStore()

const { run, pending } = useAction((toggled: (typeof kinds)[number] | void) => {
  const choice = { analytics: consent.analytics, marketing: consent.marketing }
  return consent.choose(toggled ? { ...choice, [toggled]: !choice[toggled] } : choice)
})
</script>

<template>
  <label v-for="kind in kinds" :key="kind" class="choice">
    <input type="checkbox" :checked="consent[kind]" @change="run(kind)" />
    <span
      ><strong>{{ t(`account.${kind}.title`) }}</strong
      ><br /><span class="muted small">{{ t(`account.${kind}.text`) }}</span></span
    >
  </label>
  <AppNotice v-if="!consent.isSaved && !pending" tone="warning">
    {{ t('account.unsaved') }}
    <template #actions
      ><AppButton small :label="t('common.retry')" :about="t('account.consent')" @click="run()"
    /></template>
  </AppNotice>
</template>
