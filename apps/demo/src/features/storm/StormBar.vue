<script setup lang="ts">
import type { Storm } from '@seawall/demo-api/contract'
import { useResource } from '@seawall/store-kit'
import { computed, shallowRef, watchEffect, type Component } from 'vue'
import { useI18n } from 'vue-i18n'
import { control, devtools } from '@/api/client.ts'
import AppButton from '@/components/AppButton.vue'
import { loadMessages } from '@/i18n/index.ts'
import { useNotificationStore } from '@/stores/useNotificationStore.ts'
import { useStormStore } from './stores/useStormStore.ts'

const { t } = useI18n()
const store = useStormStore()
const { notify } = useNotificationStore()

const dock = shallowRef<Component>()

async function loadDock(): Promise<void> {
  try {
    const messages = loadMessages(import.meta.glob('./messages/*.ts'))
    dock.value = (await Promise.all([import('./StormDock.vue'), messages]))[0].default
  } catch {
    store.isOpen = { storm: false, inspector: false }
    notify('danger', t('failure.text'))
  }
}
watchEffect(() => {
  if (store.isDocked && !dock.value) void loadDock()
})

const { data: storm, reload } = useResource(
  ({ signal }) => control.get<Storm>('/storm', { signal }),
  { reloadOnFocus: true },
)
const isStormy = computed(
  () =>
    Object.values(devtools.switches).some(Boolean) ||
    Object.keys(storm.value?.faults ?? {}).length > 0,
)

function toggle(panel: 'storm' | 'inspector'): void {
  store.isOpen[panel] = !store.isOpen[panel]
  if (panel === 'storm' && store.isOpen.storm) void reload()
}
</script>

<template>
  <aside class="storm-bar" :aria-label="t('bar.title')">
    <div class="container" data-theme="dark">
      <AppButton
        variant="ghost"
        small
        icon="bolt"
        :class="{ 'is-stormy': isStormy }"
        :label="t(isStormy ? 'bar.stormOn' : 'bar.storm')"
        data-opens="storm"
        :aria-expanded="store.isOpen.storm"
        @click="toggle('storm')"
      />
      <AppButton
        variant="ghost"
        small
        icon="pulse"
        :label="t('bar.inspector')"
        data-opens="inspector"
        :aria-expanded="store.isOpen.inspector"
        @click="toggle('inspector')"
      />
      <p class="muted small">{{ t('bar.hint') }}</p>
      <slot />
    </div>
    <component :is="dock" v-if="dock && store.isDocked" v-model="storm" />
  </aside>
</template>

<style>
.storm-bar {
  position: sticky;
  z-index: 20;
  top: 0;
  background: #0e181d;

  > .container {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    height: 2.5rem;
    color: var(--color-text);
    white-space: nowrap;

    .button {
      min-height: 1.875rem;
      font-size: 0.8125rem;
    }
    .button:not(.icon-only) {
      padding-inline: var(--space-2);
    }
    .button[aria-expanded='true'] {
      border-color: var(--color-border-strong);
    }
    .button.is-stormy {
      color: var(--color-warning);
    }
    [aria-pressed='true'] .icon {
      fill: currentColor;
    }
    p {
      flex: 1;
      overflow: hidden;
      padding-inline-start: var(--space-2);
      text-overflow: ellipsis;
    }
    @media (max-width: 48rem) {
      p {
        padding: 0;
        visibility: hidden;
      }
    }
    @media (max-width: 24rem) {
      [data-opens] .icon {
        display: none;
      }
    }
  }
}
</style>
