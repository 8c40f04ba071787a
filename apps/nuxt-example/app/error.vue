<script setup lang="ts">
defineProps<{ error: Error }>()
</script>

<template>
  <main>
    <h1>That did not work</h1>
    <ApiFailure :error />
  </main>
</template>
