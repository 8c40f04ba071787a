<script setup lang="ts">
import WebhookPanel from '../components/WebhookPanel.vue'
</script>

<template>
  <div class="stack">
    <WebhookPanel />
  </div>
</template>
