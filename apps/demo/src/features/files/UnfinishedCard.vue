<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import AppCard from '@/components/AppCard.vue'
import FailureNotice from '@/components/FailureNotice.vue'
import { useReadOnly } from '@/composables/useReadOnly.ts'
import { useFileSize } from './composables/useFileSize.ts'
import { useUnfinishedUploads } from './composables/useUnfinishedUploads.ts'
import DeleteFileButton from './DeleteFileButton.vue'
import FileRow from './FileRow.vue'

const { t } = useI18n()
const fileSize = useFileSize()
const readOnly = useReadOnly()
const { uploads, resume, removal } = useUnfinishedUploads()
const picker = useTemplateRef<HTMLInputElement>('picker')

function onPick(): void {
  const input = picker.value!
  if (input.files?.[0]) resume(input.files[0])
  // Or a second pick of the same file would go unnoticed.
  input.value = ''
}
</script>

<template>
  <AppCard v-if="uploads.length" :title="t('files.unfinished')" :aria-label="t('files.unfinished')">
    <p class="muted small">{{ t('files.unfinishedText') }}</p>
    <FailureNotice
      v-if="removal.error.value"
      :title="t('files.notDeleted')"
      :error="removal.error.value"
    />
    <ul class="plain-list divided">
      <FileRow v-for="upload in uploads" :key="upload.id" :name="upload.name">
        <template #details>{{
          t('files.sent', { sent: fileSize(upload.offset), size: fileSize(upload.size) })
        }}</template>
        <AppButton
          v-if="upload.resumableUrl"
          small
          :label="t('files.labels.resume')"
          :about="upload.name"
          :disabled-reason="readOnly"
          @click="picker?.click()"
        />
        <DeleteFileButton :name="upload.name" @confirm="removal.run(upload)" />
      </FileRow>
    </ul>
    <input
      ref="picker"
      type="file"
      hidden
      :aria-label="t('files.labels.resume')"
      @change="onPick"
    />
  </AppCard>
</template>
