<script setup lang="ts">
import { computed, ref } from 'vue'
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import AppField from '@/components/AppField.vue'
import ConfirmDialog from '@/components/ConfirmDialog.vue'
import DownloadLink from '@/components/DownloadLink.vue'
import FailureNotice from '@/components/FailureNotice.vue'
import { useReadOnly } from '@/composables/useReadOnly.ts'
import { usePersonalData } from './composables/usePersonalData.ts'

const { t } = useI18n()
const readOnly = useReadOnly()
const { copy, deletion } = usePersonalData()
const password = ref('')
const isAsking = ref(false)

const error = computed(() => deletion.error.value ?? copy.error.value)
const isPasswordWrong = computed(
  () => !!(copy.fieldErrors.value.password ?? deletion.fieldErrors.value.password),
)

function start(action: typeof copy | typeof deletion): void {
  copy.reset()
  deletion.reset()
  void action.run(password.value)
}
</script>

<template>
  <form class="stack" @submit.prevent="start(copy)">
    <AppField
      v-model="password"
      :label="t('account.password')"
      :hint="t('account.proof')"
      :error="isPasswordWrong ? t('account.wrongPassword') : undefined"
      type="password"
      autocomplete="current-password"
      required
    />
    <FailureNotice
      v-if="error && !isPasswordWrong"
      :title="t('account.notDone')"
      :error
      :is-read="!deletion.error.value"
    />
    <div class="row">
      <AppButton
        type="submit"
        :label="t('account.export')"
        :state="copy.status.value"
        :disabled-reason="readOnly"
      />
      <DownloadLink
        v-if="copy.data.value"
        :data="copy.data.value.blob"
        :name="copy.data.value.filename"
      />
      <AppButton
        variant="danger"
        icon="trash"
        :label="t('account.delete')"
        :state="deletion.status.value"
        :disabled-reason="readOnly"
        @click="isAsking = true"
      />
    </div>
    <ConfirmDialog
      v-model="isAsking"
      :title="t('account.confirm')"
      :confirm-label="t('account.delete')"
      @confirm="start(deletion)"
      >{{ t('account.confirmText') }}</ConfirmDialog
    >
  </form>
</template>
