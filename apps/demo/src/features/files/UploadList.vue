<script setup lang="ts">
import { isApiError } from '@seawall/api-client'
import type { UploadItem } from '@seawall/file-upload'
import { UploadProgress, type UseUpload } from '@seawall/file-upload/vue'
import { errorMessage, refusalMessage } from '@seawall/i18n-formatting/messages'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'

defineProps<{ queue: UseUpload }>()
const i18n = useI18n()
const { t, locale } = i18n
const labels = computed(() =>
  Object.fromEntries(
    Object.keys(i18n.tm('files.labels')).map((name) => [name, t(`files.labels.${name}`)]),
  ),
)

/** The server has refused this very file, and `UploadProgress` shows its reason. */
const hasServerReason = (item: UploadItem): boolean =>
  item.status === 'failed' &&
  isApiError(item.error) &&
  ['validation', 'client'].includes(item.error.kind)

function explain(item: UploadItem): string {
  if (item.status === 'refused') return refusalMessage(item.refusal, t, locale.value)
  return item.status === 'failed' ? errorMessage(item.error, t) : ''
}
</script>

<template>
  <div v-if="queue.items.value.length" class="upload-list small">
    <UploadProgress
      v-for="item in queue.items.value"
      :key="item.id"
      :item
      :labels
      preview
      @pause="queue.pause"
      @resume="queue.resume"
      @retry="queue.retry"
      @cancel="queue.cancel"
      @remove="queue.remove"
    >
      <template v-if="!hasServerReason(item)" #error>{{ explain(item) }}</template>
    </UploadProgress>
  </div>
</template>

<style>
.upload-list {
  .seawall-upload {
    border-top: 1px solid var(--color-border);
  }
  [data-status='refused'] :is(progress, .seawall-upload-percent) {
    visibility: hidden;
  }
  @media (max-width: 40rem) {
    .seawall-upload-status {
      flex: 1 1 4rem;
    }
    .seawall-upload-actions {
      min-width: 0;
    }
    [data-status='refused'] :is(progress, .seawall-upload-percent) {
      display: none;
    }
    .seawall-upload progress,
    [data-status='refused'] .seawall-upload-name {
      flex-basis: 100%;
    }
  }
  button {
    border: 1px solid var(--color-border-strong);
    border-radius: var(--radius);
    background: none;
    color: inherit;
    font-weight: 600;
    cursor: pointer;
  }
  button:hover {
    background: var(--color-sunken);
  }
}
</style>
