<script setup lang="ts">
defineProps<{ names?: string[] }>()
</script>

<template>
  <ul class="plain-list divided">
    <li v-for="name in names" :key="name">{{ name }}</li>
  </ul>
</template>
