<script setup lang="ts">
import BreakerPanel from '../components/BreakerPanel.vue'
import FlagPanel from '../components/FlagPanel.vue'
import LimitPanel from '../components/LimitPanel.vue'
</script>

<template>
  <div class="stack">
    <div class="grid"><FlagPanel /><LimitPanel /></div>
    <BreakerPanel />
  </div>
</template>
