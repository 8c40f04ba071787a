<script setup lang="ts">
import type { SupportRequest } from '@seawall/demo-api/contract'
import { useAction } from '@seawall/store-kit'
import { useQueryState } from '@seawall/store-kit/router'
import { ref, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import { supportOutbox } from '@/stores/support-outbox.ts'
import AppButton from '@/components/AppButton.vue'
import AppField from '@/components/AppField.vue'
import AppNotice from '@/components/AppNotice.vue'
import { useAuthStore } from '@/stores/useAuthStore.ts'
import { useNotificationStore } from '@/stores/useNotificationStore.ts'

const { t } = useI18n()
const { notify } = useNotificationStore()
const auth = useAuthStore()
const email = ref(auth.user?.email ?? '')
const reference = ref(useQueryState('reference', '').value.slice(0, 100))
const message = ref('')
const isBlank = ref(false)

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

function submit(): void {
  isBlank.value = !message.value.trim()
  if (isBlank.value) return
  void run({ email: email.value, message: message.value, reference: reference.value || undefined })
}

// This page stays open through a sign-out, and the draft must not.
watch(
  () => auth.user?.id,
  (_, previous) => {
    if (previous) email.value = message.value = reference.value = ''
  },
)
</script>

<template>
  <form class="card stack" @submit.prevent="submit">
    <h2>{{ t('support.write') }}</h2>
    <AppField
      v-model="email"
      :label="t('support.email')"
      type="email"
      autocomplete="email"
      maxlength="200"
      required
    />
    <AppField
      v-model="message"
      :label="t('support.message')"
      :error="isBlank ? t('support.blank') : undefined"
      :rows="5"
      maxlength="5000"
      required
    />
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
