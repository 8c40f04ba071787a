<script setup lang="ts">
defineProps<{ error: unknown }>()
</script>

<template>
  <div v-if="isApiError(error)" role="alert">
    <p>{{ error.status }} {{ error.kind }}: {{ error.message }}</p>
    <p v-for="(messages, field) in error.fieldErrors" :key="field">
      {{ field }}: {{ messages[0] }}
    </p>
  </div>
  <p v-else-if="error" role="alert">Something went wrong.</p>
</template>
