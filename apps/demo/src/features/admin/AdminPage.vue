<script setup lang="ts">
import { isApiError } from '@seawall/api-client'
import type { AdminSummary } from '@seawall/demo-api/contract'
import { useResource } from '@seawall/store-kit'
import { useI18n } from 'vue-i18n'
import { api } from '@/api/client.ts'
import AsyncRegion from '@/components/AsyncRegion.vue'
import PageHeading from '@/components/PageHeading.vue'
import AccessDenied from './AccessDenied.vue'
import NoticeForm from './NoticeForm.vue'

const { t, n } = useI18n()
// The server decides who may see this. The page only shows its answer.
const { data, status, error, reload } = useResource(({ signal }) =>
  api.get<AdminSummary>('/admin/summary', { signal }),
)
</script>

<template>
  <AccessDenied v-if="isApiError(error) && error.kind === 'forbidden'" />
  <div v-else class="page stack loose">
    <PageHeading :title="t('nav.admin')" />
    <AsyncRegion :status :error :label="t('nav.admin')" @retry="reload">
      <dl class="figures grid">
        <div v-for="(count, name) in data" :key="name" class="card">
          <dt class="muted small">{{ t(`admin.figures.${name}`) }}</dt>
          <dd>{{ n(count, 'decimal') }}</dd>
        </div>
      </dl>
      <NoticeForm />
    </AsyncRegion>
  </div>
</template>

<style>
.figures {
  --column: 9rem;
  dd {
    font: 600 2rem var(--font-display);
  }
}
</style>
