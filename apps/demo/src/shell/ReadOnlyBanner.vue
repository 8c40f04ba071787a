<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import { readOnlyCause } from '@/api/connection.ts'
import AppIcon from '@/components/AppIcon.vue'

const { t } = useI18n()
</script>

<template>
  <div class="read-only tone-warning" role="status">
    <p v-if="readOnlyCause" class="container small">
      <AppIcon name="warning" />
      <span
        ><strong>{{ t(`readOnly.${readOnlyCause}`) }}</strong> {{ t('readOnly.text') }}</span
      >
    </p>
  </div>
</template>

<style>
.read-only {
  background: var(--tone-soft);
  p {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding-block: var(--space-2);
  }
  .icon {
    color: var(--tone);
  }
}
</style>
