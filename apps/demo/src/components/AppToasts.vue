<script setup lang="ts">
import { useNotificationStore } from '@/stores/useNotificationStore.ts'
import AppToast from './AppToast.vue'

const notifications = useNotificationStore()
</script>

<template>
  <div class="toasts" role="status" aria-atomic="false">
    <slot />
    <AppToast
      v-for="{ id, tone, text } in notifications.toasts"
      :key="id"
      :tone
      :text
      @close="notifications.dismiss(id)"
    />
  </div>
</template>

<style>
.toasts {
  position: fixed;
  z-index: 30;
  inset-block-end: var(--space-4);
  inset-inline: var(--space-4);
  display: grid;
  justify-items: end;
  gap: var(--space-2);
  pointer-events: none;
}

.toast {
  display: flex;
  align-items: center;
  gap: var(--space-3);
  max-width: 30rem;
  min-height: 2.875rem;
  padding: var(--space-1) var(--space-4);
  border: 1px solid var(--tone);
  border-radius: var(--radius);
  background: var(--color-surface);
  box-shadow: var(--shadow);
  font-size: var(--text-sm);

  > .icon {
    color: var(--tone);
  }
  .button {
    flex: none;
    margin-inline-end: -0.6rem;
    pointer-events: auto;
  }
}
</style>
