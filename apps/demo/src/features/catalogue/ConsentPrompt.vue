<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import AppLink from '@/components/AppLink.vue'
import { useConsentStore } from '@/stores/useConsentStore.ts'

const { t } = useI18n()
const consent = useConsentStore()
const choose = (analytics: boolean): void => void consent.choose({ analytics, marketing: false })
</script>

<template>
  <section
    v-if="!consent.isDecided"
    class="consent-prompt card row spread small"
    :aria-label="t('nav.privacy')"
  >
    <p>{{ t('catalogue.consent') }} <AppLink to="/privacy" :label="t('nav.privacy')" /></p>
    <div class="row">
      <AppButton small :label="t('catalogue.decline')" @click="choose(false)" />
      <AppButton small :label="t('catalogue.allow')" @click="choose(true)" />
    </div>
  </section>
</template>

<style>
.consent-prompt.card {
  position: fixed;
  z-index: 5;
  inset-block-end: var(--space-4);
  inset-inline: var(--space-4);
  max-width: 24rem;
  padding: var(--space-4);
  box-shadow: var(--shadow);
}
</style>
