<script setup lang="ts">
import type { StoredFile } from '@seawall/demo-api/contract'
import { TimeAgo } from '@seawall/i18n-formatting/vue'
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import FailureNotice from '@/components/FailureNotice.vue'
import { useFileDownload } from './composables/useFileDownload.ts'
import { useFileSize } from './composables/useFileSize.ts'
import DeleteFileButton from './DeleteFileButton.vue'
import FileRow from './FileRow.vue'

defineProps<{ file: StoredFile }>()
const emit = defineEmits<{ remove: [] }>()
const { t } = useI18n()
const fileSize = useFileSize()
const saving = useFileDownload()
</script>

<template>
  <FileRow :name="file.name">
    <template #details>{{ fileSize(file.size) }} · <TimeAgo :date="file.createdAt" /></template>
    <AppButton
      small
      icon="download"
      icon-only
      :label="t('common.download', { name: file.name })"
      :state="saving.status.value"
      @click="saving.run(file.id)"
    />
    <DeleteFileButton :name="file.name" @confirm="emit('remove')" />
    <FailureNotice
      v-if="saving.error.value"
      :title="t('common.failed', { what: file.name })"
      :error="saving.error.value"
    />
  </FileRow>
</template>
