<script setup lang="ts">
import type { Locale } from '@seawall/demo-api/contract'
import { computed, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import { switchLocale } from '@/i18n/index.ts'
import { useLocaleStore } from '@/stores/useLocaleStore.ts'
import { useNotificationStore } from '@/stores/useNotificationStore.ts'

const names: Record<Locale, string> = { en: 'English', ko: '한국어', de: 'Deutsch', ar: 'العربية' }

const { t, locale: shown } = useI18n()
const store = useLocaleStore()
const { notify } = useNotificationStore()
const locale = computed({ get: () => store.locale, set: (value) => (store.choice = value) })

watch(locale, (value) =>
  switchLocale(value).catch(() => {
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
