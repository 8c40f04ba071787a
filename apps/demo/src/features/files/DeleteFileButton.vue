<script setup lang="ts">
import { ref } from 'vue'
import { useI18n } from 'vue-i18n'
import AppButton from '@/components/AppButton.vue'
import ConfirmDialog from '@/components/ConfirmDialog.vue'
import { useReadOnly } from '@/composables/useReadOnly.ts'

defineProps<{ name: string }>()
const emit = defineEmits<{ confirm: [] }>()
const { t } = useI18n()
const readOnly = useReadOnly()
const isAsking = ref(false)
</script>

<template>
  <AppButton
    variant="danger"
    small
    icon="trash"
    icon-only
    :label="t('files.delete')"
    :about="name"
    :disabled-reason="readOnly"
    @click="isAsking = true"
  />
  <ConfirmDialog
    v-model="isAsking"
    :title="t('files.confirm')"
    :confirm-label="t('files.delete')"
    @confirm="emit('confirm')"
    >{{ t('files.confirmText', { name }) }}</ConfirmDialog
  >
</template>
