<script setup lang="ts">
import { isApiError } from '@seawall/api-client'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import AppButton from './AppButton.vue'
import AppNotice from './AppNotice.vue'
import ErrorDetails from './ErrorDetails.vue'

interface Props {
  title: string
  error?: unknown
  /** The slot says what to do, so the error adds only its reference. */
  isExplained?: boolean
  /** What failed was to change nothing. */
  isRead?: boolean
}

const { error } = defineProps<Props>()
const { t } = useI18n()
const reference = computed(() => (isApiError(error) ? error.correlationId : undefined))
</script>

<template>
  <AppNotice tone="danger" :title>
    <slot />
    <ErrorDetails v-if="error" :error :is-explained :is-read />
    <template #actions>
      <slot name="actions" />
      <AppButton
        small
        :to="{ path: '/support', query: { reference } }"
        :label="t('common.contact')"
      />
    </template>
  </AppNotice>
</template>
