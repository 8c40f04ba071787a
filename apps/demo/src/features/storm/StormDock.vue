<script setup lang="ts">
import type { Storm } from '@seawall/demo-api/contract'
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import CallInspector from './CallInspector.vue'
import { useStormStore } from './stores/useStormStore.ts'
import StormPanel from './StormPanel.vue'

const storm = defineModel<Storm>()
const { t } = useI18n()
const store = useStormStore()

function close(): void {
  document.querySelector<HTMLElement>('.storm-bar [aria-expanded="true"]')?.focus()
  store.panel = undefined
}
</script>

<template>
  <section class="dock stack" :aria-label="t(`bar.${store.panel ?? 'storm'}`)" @keydown.esc="close">
    <div class="row spread">
      <h2>{{ t(`bar.${store.panel ?? 'storm'}`) }}</h2>
      <AppButton
        variant="ghost"
        small
        icon="close"
        icon-only
        :label="t('common.close')"
        @click="close"
      />
    </div>
    <StormPanel v-if="store.panel === 'storm'" v-model="storm" />
    <CallInspector v-else />
  </section>
</template>

<style>
/* A sheet below the page on a phone, and a column beside it where there is room. */
.dock {
  position: fixed;
  inset: 45% 0 0;
  padding: var(--space-3) var(--space-4) var(--space-5);
  overflow-y: auto;
  overscroll-behavior: contain;
  border-top: 1px solid var(--color-border-strong);
  background: var(--color-surface);
  box-shadow: var(--shadow);
  font-size: var(--text-sm);
}

body:has(.dock) {
  padding-bottom: 55vh;
}

@media (min-width: 60rem) {
  .dock {
    inset-block-start: 0;
    inset-inline-start: auto;
    width: 27rem;
    border: 0;
    border-inline-start: 1px solid var(--color-border);
    box-shadow: none;
  }
  body:has(.dock) {
    padding-block: 0;
    padding-inline-end: 27rem;
  }
  body:has(.dock) .toasts {
    inset-inline-end: 28rem;
  }
}
</style>
