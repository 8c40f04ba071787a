<script setup lang="ts">
import { uploadRules } from '@seawall/demo-api/contract'
import '@seawall/file-upload/style.css'
import { FileDropZone } from '@seawall/file-upload/vue'
import { useFormatters } from '@seawall/i18n-formatting/vue'
import { ref } from 'vue'
import { useI18n } from 'vue-i18n'
import AppCard from '@/components/AppCard.vue'
import OptionCard from '@/components/OptionCard.vue'
import { useReadOnly } from '@/composables/useReadOnly.ts'
import { useFileSize } from './composables/useFileSize.ts'
import { useUploads, type Method } from './composables/useUploads.ts'
import UploadList from './UploadList.vue'

const emit = defineEmits<{ stored: [] }>()
const { t } = useI18n()
const { list } = useFormatters()
const fileSize = useFileSize()
const readOnly = useReadOnly()
const method = ref<Method>('multipart')
const queues = useUploads(() => emit('stored'))
</script>

<template>
  <AppCard class="upload-card" :title="t('files.upload')">
    <div class="grid" role="radiogroup" :aria-label="t('files.method')">
      <OptionCard
        v-for="(_, value) in queues"
        :key="value"
        v-model="method"
        name="method"
        :value
        :title="t(`files.${value}.title`)"
        :text="t(`files.${value}.text`)"
      />
    </div>
    <FileDropZone
      :rules="uploadRules"
      :label="t('files.choose')"
      :disabled="!!readOnly"
      @files="queues[method].add($event)"
    >
      <p>
        <strong>{{ readOnly ?? t('files.drop') }}</strong>
      </p>
      <p class="muted small">
        {{
          t('files.limits', {
            types: list([...uploadRules.extensions]),
            size: fileSize(uploadRules.maxSize),
          })
        }}
      </p>
    </FileDropZone>
    <UploadList v-for="(queue, name) in queues" :key="name" :queue />
  </AppCard>
</template>

<style>
.upload-card {
  --column: 14rem;
  --seawall-upload-accent: var(--color-accent);
  --seawall-upload-error: var(--color-danger);

  .seawall-drop-zone {
    padding-block: var(--space-6);
    border-width: 1px;
  }
  .seawall-drop-zone-label {
    border-color: var(--color-border-strong);
    font-weight: 600;
  }
}
</style>
