<script setup lang="ts">
import { ErrorBoundary } from '@seawall/store-kit'
import { useI18n } from 'vue-i18n'
import { RouterView, useRoute } from 'vue-router'
import AppToasts from '@/components/AppToasts.vue'
import { StormBar } from '@/features/storm/index.ts'
import AppFooter from '@/shell/AppFooter.vue'
import AppHeader from '@/shell/AppHeader.vue'
import { usePageChange } from '@/shell/composables/usePageChange.ts'
import { useSessionEnd } from '@/shell/composables/useSessionEnd.ts'
import LocaleSwitch from '@/shell/LocaleSwitch.vue'
import ThemeSwitch from '@/shell/ThemeSwitch.vue'
import PageFailure from '@/shell/PageFailure.vue'
import ReadOnlyBanner from '@/shell/ReadOnlyBanner.vue'
import ReconnectingNotice from '@/shell/ReconnectingNotice.vue'

const { t } = useI18n()
const route = useRoute()
usePageChange()
const { takeovers } = useSessionEnd()
</script>

<template>
  <a class="skip-link button" href="#main" :aria-label="t('nav.skip')">{{ t('nav.skip') }}</a>
  <StormBar><LocaleSwitch /><ThemeSwitch /></StormBar>
  <AppHeader />
  <ReadOnlyBanner />
  <main id="main" tabindex="-1">
    <ErrorBoundary :key="route.matched[0]?.path" :reset-key="route.path">
      <RouterView v-if="route.matched.length" :key="takeovers" />
      <PageFailure v-else />
      <template #error><PageFailure /></template>
    </ErrorBoundary>
  </main>
  <AppFooter />
  <AppToasts><ReconnectingNotice /></AppToasts>
</template>

<style>
.skip-link.button {
  position: fixed;
  z-index: 40;
  margin: var(--space-2);
}
.skip-link:not(:focus) {
  clip-path: inset(50%);
  pointer-events: none;
}
</style>
