<script setup lang="ts">
import { watchEffect } from 'vue'
import { useI18n } from 'vue-i18n'
import { api } from '@/api/client.ts'
import { connection, readOnlyCause } from '@/api/connection.ts'
import AppIcon from '@/components/AppIcon.vue'

const probeEvery = 4000
const { t } = useI18n()

// Any answer tells the API layer which mode the shop is in, so the result is not needed here.
function probe(): void {
  const url = readOnlyCause.value === 'signIn' ? '/auth/availability' : '/config'
  api.get(url, { auth: false, retry: false }).catch(() => undefined)
}

watchEffect((onCleanup) => {
  // While calls fail, `useConnection` has a probe of its own.
  if (!readOnlyCause.value || connection.state.value !== 'healthy') return
  const timer = setInterval(probe, probeEvery)
  onCleanup(() => clearInterval(timer))
})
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
