<script setup lang="ts">
import type { SupportRequest } from '@seawall/demo-api/contract'
import { useAction } from '@seawall/store-kit'
import { useQueryState } from '@seawall/store-kit/router'
import { ref } from 'vue'
import { useI18n } from 'vue-i18n'
import { supportOutbox } from '@/stores/support-outbox.ts'
import AppButton from '@/components/AppButton.vue'
import AppField from '@/components/AppField.vue'
import AppNotice from '@/components/AppNotice.vue'
import { useAuthStore } from '@/stores/useAuthStore.ts'
import { useNotificationStore } from '@/stores/useNotificationStore.ts'

const { t } = useI18n()
const { notify } = useNotificationStore()
const email = ref(useAuthStore().user?.email ?? '')
const reference = ref(useQueryState('reference', '').value.slice(0, 100))
const message = ref('')

// The form is emptied only once the message is stored.
const { run, status, error } = useAction(
  (request: SupportRequest, { key }) => supportOutbox.enqueue(request, { key }),
  {
    onSuccess() {
      message.value = ''
      notify('success', t('support.accepted'))
    },
  },
)
</script>

<template>
  <form
    class="card stack"
    @submit.prevent="run({ email, message, reference: reference || undefined })"
  >
    <h2>{{ t('support.write') }}</h2>
    <AppField
      v-model="email"
      :label="t('support.email')"
      type="email"
      autocomplete="email"
      maxlength="200"
      required
    />
    <AppField v-model="message" :label="t('support.message')" :rows="5" maxlength="5000" required />
    <AppField
      v-model="reference"
      :label="t('common.reference')"
      :hint="t('support.referenceHint')"
      maxlength="100"
    />
    <AppNotice v-if="error" tone="danger">{{ t('support.notStored') }}</AppNotice>
    <div class="row spread">
      <AppButton type="submit" variant="primary" :label="t('support.send')" :state="status" />
      <a class="small" href="/basic/contact" :aria-label="t('support.basic')">{{
        t('support.basic')
      }}</a>
    </div>
  </form>
</template>
