<script setup lang="ts">
import { isApiError } from '@seawall/api-client'
import { errorMessage } from '@seawall/i18n-formatting/messages'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'

interface Props {
  error: unknown
  isExplained?: boolean
  /** The user changed nothing, so there is no outcome to doubt, even if a POST has failed on the way. */
  isRead?: boolean
}

const { error, isRead } = defineProps<Props>()
const { t } = useI18n()
const message = computed(() =>
  errorMessage(isRead && isApiError(error) ? { kind: error.kind } : error, t),
)
</script>

<template>
  <p v-if="!isExplained">{{ message }}</p>
  <p v-if="isApiError(error) && error.correlationId" class="muted small">
    {{ t('common.reference') }}: <code>{{ error.correlationId }}</code>
  </p>
</template>
