<script setup lang="ts">
import { useResource } from '@seawall/store-kit'
import { useI18n } from 'vue-i18n'
import AppCard from '@/components/AppCard.vue'
import AsyncRegion from '@/components/AsyncRegion.vue'
import type { Excerpt } from '../../runner/excerpt.ts'
import SourceExcerpt from './SourceExcerpt.vue'

const { load } = defineProps<{ title: string; load: () => Promise<Excerpt[]> }>()
const { t } = useI18n()
const { data: excerpts, status, error, reload } = useResource(() => load())
</script>

<template>
  <AppCard :title>
    <p class="muted small">{{ t('rules.fromSource') }}</p>
    <AsyncRegion :status :error :label="title" min-height="20rem" @retry="reload">
      <div class="stack">
        <SourceExcerpt v-for="excerpt in excerpts" :key="excerpt.path + excerpt.name" :excerpt />
      </div>
    </AsyncRegion>
  </AppCard>
</template>
