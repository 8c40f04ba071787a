<script setup lang="ts">
import { useResource } from '@seawall/store-kit'
import { useI18n } from 'vue-i18n'
import AppCard from '@/components/AppCard.vue'
import AsyncRegion from '@/components/AsyncRegion.vue'
import type { Excerpt } from '../run/excerpt.ts'
import CodeBlock from './CodeBlock.vue'

const { load } = defineProps<{ title: string; load: () => Promise<Excerpt[]> }>()
const { t } = useI18n()
const { data: excerpts, status, error, reload } = useResource(() => load())
</script>

<template>
  <AppCard :title>
    <p class="muted small">{{ t('rules.fromSource') }}</p>
    <AsyncRegion :status :error :label="title" min-height="20rem" @retry="reload">
      <div class="stack">
        <details
          v-for="{ path, name, line, code } in excerpts"
          :key="path + name"
          open
          data-excerpt
        >
          <summary dir="ltr" lang="en">
            <code>{{ path }}{{ name ? `:${line}` : '' }}</code>
          </summary>
          <CodeBlock :code />
        </details>
      </div>
    </AsyncRegion>
  </AppCard>
</template>

<style scoped>
summary {
  padding-block: var(--space-1);
  overflow-wrap: anywhere;
  cursor: pointer;
}
</style>
