<script setup lang="ts">
import { useAction } from '@seawall/store-kit'
import { ref } from 'vue'
import { useI18n } from 'vue-i18n'
import { api } from '@/api/client.ts'
import AppButton from '@/components/AppButton.vue'
import AppField from '@/components/AppField.vue'
import FailureNotice from '@/components/FailureNotice.vue'
import { useReadOnly } from '@/composables/useReadOnly.ts'

const { t } = useI18n()
const readOnly = useReadOnly()
const text = ref('')
const { run, status, error } = useAction((notice: { text: string }, { signal }) =>
  api.put('/admin/notice', notice, { signal }),
)
</script>

<template>
  <form class="card stack" @submit.prevent="run({ text })">
    <h2>{{ t('admin.notice') }}</h2>
    <AppField v-model="text" :label="t('admin.text')" :hint="t('admin.hint')" maxlength="300" />
    <FailureNotice v-if="error" :title="t('admin.failed')" :error />
    <div class="row">
      <AppButton
        type="submit"
        variant="primary"
        :label="t('admin.publish')"
        :state="status"
        :disabled-reason="readOnly"
      />
    </div>
  </form>
</template>
