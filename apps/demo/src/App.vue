<script setup lang="ts">
import { ErrorBoundary } from '@seawall/store-kit'
import { watchEffect } from 'vue'
import { useI18n } from 'vue-i18n'
import { RouterView, useRoute } from 'vue-router'
import AppToasts from '@/components/AppToasts.vue'
import AppFooter from '@/shell/AppFooter.vue'
import AppHeader from '@/shell/AppHeader.vue'

const { t } = useI18n()
const route = useRoute()

watchEffect(() => {
  document.title = [route.meta.title && t(route.meta.title), 'Seawall Supply']
    .filter(Boolean)
    .join(' · ')
})
</script>

<template>
  <AppHeader />
  <main id="main" tabindex="-1">
    <ErrorBoundary :reset-key="route.path"><RouterView /></ErrorBoundary>
  </main>
  <AppFooter />
  <AppToasts />
</template>
