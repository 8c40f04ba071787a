<script setup lang="ts">
import { isApiError } from '@seawall/api-client'
import { errorMessage } from '@seawall/i18n-formatting/messages'
import { useI18n } from 'vue-i18n'

defineProps<{ error: unknown; isExplained?: boolean }>()
const { t } = useI18n()
</script>

<template>
  <p v-if="!isExplained">{{ errorMessage(error, t) }}</p>
  <p v-if="isApiError(error) && error.correlationId" class="muted small">
    {{ t('common.reference') }}: <code>{{ error.correlationId }}</code>
  </p>
</template>
