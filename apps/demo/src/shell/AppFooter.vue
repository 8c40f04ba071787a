<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppLink from '@/components/AppLink.vue'

const { t } = useI18n()
</script>

<template>
  <footer class="site-footer small">
    <div class="container row spread">
      <p class="muted">{{ t('nav.about') }}</p>
      <div class="row">
        <AppLink to="/status" :label="t('nav.status')" />
        <AppLink to="/privacy" :label="t('nav.privacy')" />
        <AppLink to="/admin" :label="t('nav.admin')" />
      </div>
    </div>
  </footer>
</template>

<style>
/* The footer starts below the fold, so that content which arrives late does not move it in view. */
#main {
  min-height: 100vh;
}
.site-footer {
  padding-block: var(--space-5);
  border-top: 1px solid var(--color-border);
}
</style>
