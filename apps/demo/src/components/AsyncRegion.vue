<script setup lang="ts">
import { AsyncState, type ResourceStatus } from '@seawall/store-kit'
import { useI18n } from 'vue-i18n'
import { useBackedOffRetry } from '@/composables/useBackedOffRetry.ts'
import { useServerReturn } from '@/composables/useServerReturn.ts'
import AppButton from './AppButton.vue'
import AppIcon from './AppIcon.vue'
import ErrorDetails from './ErrorDetails.vue'

interface Props {
  status: ResourceStatus
  error?: unknown
  /** What is being loaded, such as "Reviews". */
  label: string
  /** The space that every state takes. */
  minHeight?: string
  /** Keeps the content while it reloads. */
  hasData?: boolean
}

const { status, error, minHeight = '12rem' } = defineProps<Props>()
const emit = defineEmits<{ retry: [] }>()
const { t } = useI18n()
const { press, isWaiting } = useBackedOffRetry(
  () => emit('retry'),
  () => status === 'success',
)
useServerReturn(
  () => error,
  () => emit('retry'),
)
</script>

<template>
  <AsyncState
    class="region"
    :status="status === 'idle' ? 'loading' : status"
    :error
    :min-height
    :has-data
  >
    <template #loading>
      <p class="row muted"><AppIcon name="spinner" />{{ t('common.loading', { what: label }) }}</p>
    </template>
    <template #error>
      <strong>{{ t('common.failed', { what: label }) }}</strong>
      <ErrorDetails :error is-read />
      <div class="row">
        <span class="muted">{{ t('common.safeToRetry') }}</span>
        <AppButton
          small
          :label="t('common.retry')"
          :about="label"
          :state="isWaiting ? 'pending' : 'idle'"
          @click="press"
        />
        <slot name="ways-out" />
      </div>
    </template>
    <slot />
  </AsyncState>
</template>

<style>
.region {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-4);

  > :is([role='status'], [role='alert']):not(.notice) {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: var(--space-1);
    padding: var(--space-4);
    border-radius: var(--radius);
    background: var(--color-sunken);
    font-size: var(--text-sm);
    text-align: center;

    > div {
      justify-content: center;
      margin-top: var(--space-2);
    }
  }
}
</style>
