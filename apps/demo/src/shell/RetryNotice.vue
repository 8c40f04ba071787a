<script setup lang="ts">
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import { recentCalls } from '@/api/call-log.ts'
import AppIcon from '@/components/AppIcon.vue'

const { t } = useI18n()
const isRetrying = computed(() =>
  recentCalls.value.some(
    ({ end, isBackground, spans }) =>
      !end && !isBackground && spans.some(({ kind }) => kind === 'wait'),
  ),
)
</script>

<template>
  <p v-if="isRetrying" class="toast tone-warning">
    <AppIcon name="spinner" />{{ t('common.retrying') }}
  </p>
</template>
