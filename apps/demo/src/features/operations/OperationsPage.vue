<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import { RouterView } from 'vue-router'
import AppButton from '@/components/AppButton.vue'
import AppLink from '@/components/AppLink.vue'
import PageHeading from '@/components/PageHeading.vue'
import { useSampleTraffic } from './composables/useSampleTraffic.ts'

const sections = {
  overview: '/operations',
  protection: '/operations/protection',
  queues: '/operations/queues',
  checks: '/operations/checks',
  logs: '/operations/logs',
  status: '/status',
}

const { t, n } = useI18n()
const { sent, total, isRunning, start } = useSampleTraffic()
</script>

<template>
  <div class="page stack loose">
    <PageHeading :title="t('nav.operations')" :lead="t('ops.lead')">
      <div class="stack tight">
        <AppButton
          variant="primary"
          icon="pulse"
          :label="t('ops.sample.send')"
          :state="isRunning ? 'pending' : 'idle'"
          @click="start"
        />
        <p class="muted small ops-sent">
          {{ t(sent ? 'ops.sample.sent' : 'ops.sample.hint', { sent: n(sent), total: n(total) }) }}
        </p>
      </div>
    </PageHeading>
    <nav class="ops-nav" :aria-label="t('nav.operations')">
      <AppLink v-for="(to, name) in sections" :key="name" :to :label="t(`ops.section.${name}`)" />
    </nav>
    <RouterView />
  </div>
</template>

<style>
.ops-sent {
  font-variant-numeric: tabular-nums;
  text-align: center;
}
.ops-nav {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-1);
  padding-bottom: var(--space-3);
  border-bottom: 1px solid var(--color-border);

  a {
    padding: var(--space-2) var(--space-3);
    border: 1px solid transparent;
    border-radius: var(--radius);
    color: var(--color-muted);
    font-size: var(--text-sm);
    font-weight: 600;
    text-decoration: none;
  }
  a:hover {
    background: var(--color-sunken);
  }
  a[aria-current] {
    border-color: var(--color-accent);
    background: var(--color-accent-soft);
    color: var(--color-accent-strong);
  }
}
</style>
