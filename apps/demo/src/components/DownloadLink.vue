<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import { useDownload } from '@/composables/useDownload.ts'
import AppIcon from './AppIcon.vue'

const { data } = defineProps<{ data: Blob; name: string }>()
const { t } = useI18n()
const href = useDownload(() => data)
</script>

<template>
  <a class="button primary" :href :download="name" :aria-label="t('common.download', { name })">
    <AppIcon name="download" />{{ t('common.download', { name }) }}
  </a>
</template>
