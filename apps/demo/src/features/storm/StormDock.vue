<script setup lang="ts">
import type { Storm } from '@seawall/demo-api/contract'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import CallInspector from './CallInspector.vue'
import { useStormStore } from './stores/useStormStore.ts'
import StormPanel from './StormPanel.vue'

const storm = defineModel<Storm>()
const { t } = useI18n()
const store = useStormStore()
const panels = computed(() =>
  (['storm', 'inspector'] as const).filter((panel) => store.isOpen[panel]),
)

function close(panel: 'storm' | 'inspector'): void {
  document.querySelector<HTMLElement>(`[data-opens="${panel}"]`)?.focus()
  store.isOpen[panel] = false
}
</script>

<template>
  <div class="dock">
    <section
      v-for="panel in panels"
      :key="panel"
      class="stack"
      :aria-label="t(`bar.${panel}`)"
      @keydown.esc="close(panel)"
    >
      <div class="row spread">
        <h2>{{ t(`bar.${panel}`) }}</h2>
        <AppButton
          variant="ghost"
          small
          icon="close"
          icon-only
          :label="t('common.close')"
          :about="t(`bar.${panel}`)"
          @click="close(panel)"
        />
      </div>
      <StormPanel v-if="panel === 'storm'" v-model="storm" />
      <CallInspector v-else />
    </section>
  </div>
</template>

<style>
/* A sheet below the page on a phone, and a column beside it where there is room. */
.dock {
  position: fixed;
  inset: 45% 0 0;
  display: flex;
  flex-direction: column;
  border-top: 1px solid var(--color-border-strong);
  background: var(--color-surface);
  box-shadow: var(--shadow);
  font-size: var(--text-sm);

  > section {
    flex: 2 1 0;
    padding: 0 var(--space-4) var(--space-5);
    scroll-padding-top: 4rem;
    overflow-y: auto;
    overscroll-behavior: contain;
  }
  > section > :first-child {
    position: sticky;
    z-index: 1;
    top: 0;
    margin: 0 calc(-1 * var(--space-4)) calc(-1 * var(--space-2));
    padding: var(--space-2) var(--space-4);
    background: var(--color-surface);
  }
  > section + section {
    flex-grow: 3;
    border-top: 1px solid var(--color-border-strong);
  }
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
