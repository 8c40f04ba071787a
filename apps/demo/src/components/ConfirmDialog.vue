<script setup lang="ts">
import { useId, useTemplateRef, watchPostEffect } from 'vue'
import { useI18n } from 'vue-i18n'
import AppButton from './AppButton.vue'

defineProps<{ title: string; confirmLabel: string }>()
const emit = defineEmits<{ confirm: [] }>()
const isOpen = defineModel<boolean>({ required: true })

const { t } = useI18n()
const id = useId()
const dialog = useTemplateRef<HTMLDialogElement>('dialog')

watchPostEffect(() => (isOpen.value ? dialog.value?.showModal() : dialog.value?.close()))

function confirm(): void {
  emit('confirm')
  isOpen.value = false
}
</script>

<template>
  <dialog ref="dialog" class="card confirm" :aria-labelledby="id" @close="isOpen = false">
    <div class="stack">
      <h2 :id>{{ title }}</h2>
      <div class="muted"><slot /></div>
      <div class="row">
        <AppButton :label="t('common.cancel')" @click="isOpen = false" />
        <AppButton variant="danger" icon="trash" :label="confirmLabel" @click="confirm" />
      </div>
    </div>
  </dialog>
</template>

<style>
.confirm {
  width: 28rem;
  box-shadow: var(--shadow);
  color: inherit;

  &::backdrop {
    background: #07131899;
  }
  .row {
    justify-content: end;
  }
}
</style>
