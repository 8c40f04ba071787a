<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import { isReconnecting } from '@/api/connection.ts'
import AppIcon from '@/components/AppIcon.vue'

const { t } = useI18n()
</script>

<template>
  <p v-if="isReconnecting" class="toast tone-neutral">
    <AppIcon name="spinner" />{{ t('common.reconnecting') }}
  </p>
</template>
