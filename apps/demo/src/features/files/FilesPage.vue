<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppCard from '@/components/AppCard.vue'
import AsyncRegion from '@/components/AsyncRegion.vue'
import FailureNotice from '@/components/FailureNotice.vue'
import PageHeading from '@/components/PageHeading.vue'
import { useStoredFiles } from './composables/useStoredFiles.ts'
import StoredFileRow from './StoredFileRow.vue'
import UnfinishedCard from './UnfinishedCard.vue'
import UploadCard from './UploadCard.vue'

const { t } = useI18n()
const { data, status, error, reload, removal } = useStoredFiles()
</script>

<template>
  <div class="page stack loose">
    <PageHeading :title="t('nav.files')" :lead="t('files.lead')" />
    <div class="with-aside">
      <div class="stack">
        <UploadCard @stored="reload" />
        <UnfinishedCard />
      </div>
      <AppCard :title="t('files.stored')" :aria-label="t('files.stored')">
        <FailureNotice
          v-if="removal.error.value"
          :title="t('files.notDeleted')"
          :error="removal.error.value"
        />
        <AsyncRegion
          :status
          :error
          :label="t('files.stored')"
          :has-data="!!data"
          min-height="8rem"
          @retry="reload"
        >
          <ul v-if="data?.length" class="plain-list divided">
            <StoredFileRow
              v-for="file in data"
              :key="file.id"
              :file
              @remove="removal.run(file.id)"
            />
          </ul>
          <p v-else class="muted">{{ t('files.empty') }}</p>
        </AsyncRegion>
      </AppCard>
    </div>
  </div>
</template>
