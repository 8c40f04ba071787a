<script setup lang="ts">
import CheckPanel from '../components/CheckPanel.vue'
import VitalPanel from '../components/VitalPanel.vue'
</script>

<template>
  <div class="stack"><VitalPanel /><CheckPanel /></div>
</template>
