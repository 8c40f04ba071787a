<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import { useNotificationStore } from '@/stores/useNotificationStore.ts'
import { useChat } from './composables/useChat.ts'

const { script } = defineProps<{ script: string }>()
const { t, n } = useI18n()
const { notify } = useNotificationStore()
const { data: chat, error, loading } = useChat(() => script)
</script>

<template>
  <div class="chat row spread" :aria-busy="loading">
    <template v-if="chat">
      <p>{{ t('product.agents', { count: n(chat.agents, 'decimal') }, chat.agents) }}</p>
      <AppButton small :label="t('product.chat')" @click="notify('info', t('product.demoChat'))" />
    </template>
    <template v-else-if="error">
      <p>{{ t('product.noChat') }}</p>
      <AppButton small to="/support" :label="t('common.contact')" />
    </template>
    <p v-else class="muted">{{ t('common.loading', { what: t('product.chat') }) }}</p>
  </div>
</template>

<style scoped>
/* Room for the text and the button on a line each, as on a phone. */
.chat {
  min-height: 4.75rem;
}
</style>
