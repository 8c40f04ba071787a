<script setup lang="ts">
import type { Locale } from '@seawall/demo-api/contract'
import { computed, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import { reachServer } from '@/api/connection.ts'
import { switchLocale } from '@/i18n/index.ts'
import { useLocaleStore } from '@/stores/useLocaleStore.ts'
import { useNotificationStore } from '@/stores/useNotificationStore.ts'

const names: Record<Locale, string> = { en: 'English', ko: '한국어', de: 'Deutsch', ar: 'العربية' }

const { t, locale: shown } = useI18n()
const store = useLocaleStore()
const { notify } = useNotificationStore()
const locale = computed({ get: () => store.locale, set: (value) => (store.choice = value) })

/** A browser remembers an import that failed, so a restart is waited out first. A service worker needs no server. */
async function showChosen(): Promise<void> {
  const needsServer = locale.value !== shown.value && !navigator.serviceWorker?.controller
  if (needsServer) await reachServer().catch(() => undefined)
  await switchLocale(locale.value)
}

watch(locale, () =>
  showChosen().catch(() => {
    notify('danger', t('seawall.errors.network'))
    store.choice = shown.value as Locale
  }),
)
</script>

<template>
  <select v-model="locale" class="locale-switch" :aria-label="t('nav.language')">
    <option v-for="(name, tag) in names" :key="tag" :value="tag" :lang="tag">{{ name }}</option>
  </select>
</template>

<style>
select.locale-switch {
  min-height: 2rem;
  padding: 0 var(--space-1);
  border-color: transparent;
  background: var(--color-page);
  font-size: var(--text-sm);
}
</style>
