<script setup lang="ts">
import type { StoredFile } from '@seawall/demo-api/contract'
import { TimeAgo, useFormatters } from '@seawall/i18n-formatting/vue'
import { ref } from 'vue'
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import ConfirmDialog from '@/components/ConfirmDialog.vue'
import FailureNotice from '@/components/FailureNotice.vue'
import { useReadOnly } from '@/composables/useReadOnly.ts'
import { useFileDownload } from './composables/useFileDownload.ts'

defineProps<{ file: StoredFile }>()
const emit = defineEmits<{ remove: [] }>()
const { t } = useI18n()
const { fileSize } = useFormatters()
const readOnly = useReadOnly()
const saving = useFileDownload()
const isAsking = ref(false)
</script>

<template>
  <li class="stored-file">
    <div>
      <strong
        ><bdi>{{ file.name }}</bdi></strong
      >
      <p class="muted small">{{ fileSize(file.size) }} · <TimeAgo :date="file.createdAt" /></p>
    </div>
    <AppButton
      small
      icon="download"
      icon-only
      :label="t('common.download', { name: file.name })"
      :state="saving.status.value"
      @click="saving.run(file.id)"
    />
    <AppButton
      variant="danger"
      small
      icon="trash"
      icon-only
      :label="t('files.delete')"
      :about="file.name"
      :disabled-reason="readOnly"
      @click="isAsking = true"
    />
    <ConfirmDialog
      v-model="isAsking"
      :title="t('files.confirm')"
      :confirm-label="t('files.delete')"
      @confirm="emit('remove')"
      >{{ t('files.confirmText', { name: file.name }) }}</ConfirmDialog
    >
    <FailureNotice
      v-if="saving.error.value"
      :title="t('common.failed', { what: file.name })"
      :error="saving.error.value"
    />
  </li>
</template>

<style>
.stored-file {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto auto;
  align-items: center;
  gap: var(--space-3);
  > .notice {
    grid-column: 1 / -1;
  }
}
</style>
