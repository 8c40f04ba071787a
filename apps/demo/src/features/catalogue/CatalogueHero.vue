<script setup lang="ts">
import { useResource } from '@seawall/store-kit'
import { useI18n } from 'vue-i18n'
import { api } from '@/api/client.ts'

const { t } = useI18n()

// Optional: without an answer, the usual line stands.
const { data: notice } = useResource(({ signal }) =>
  api.get<{ text: string }>('/notices/current', { signal, auth: false, retry: { attempts: 2 } }),
)
</script>

<template>
  <div class="hero">
    <img src="/pictures/harbour.svg" alt="" width="720" height="240" />
    <h1>{{ t('catalogue.title') }}</h1>
    <p>{{ t('catalogue.lead') }}</p>
    <p class="hero-notice" dir="auto">{{ notice?.text }}</p>
  </div>
</template>

<style>
.hero {
  position: relative;
  isolation: isolate;
  display: grid;
  gap: var(--space-2);
  padding: clamp(1.25rem, 4vw, 2.75rem);
  padding-bottom: var(--space-4);
  overflow: hidden;
  border-radius: var(--radius-lg);
  background: #123a47;
  color: #fff;

  img {
    position: absolute;
    z-index: -1;
    inset-block-end: 0;
    inset-inline-end: 0;
    width: min(45rem, 62%);
    height: auto;
    mask: linear-gradient(to right, transparent, #000 30%);
  }
  &:dir(rtl) img {
    scale: -1 1;
  }
  p {
    max-width: 27rem;
    color: #cfe3e6;
  }
  .hero-notice {
    min-height: 1lh;
    color: #f6c667;
    font-weight: 600;
  }

  @media (min-width: 60rem) {
    align-content: center;
    min-height: 13rem;
  }
  @media (max-width: 40rem) {
    padding-bottom: var(--space-6);
  }
}
</style>
