<script setup lang="ts">
import { supportOutbox } from '@/stores/support-outbox.ts'
import OutboxPanel from '../components/OutboxPanel.vue'
import WebhookPanel from '../components/WebhookPanel.vue'
</script>

<template>
  <div class="stack">
    <OutboxPanel :outbox="supportOutbox" />
    <WebhookPanel />
  </div>
</template>
