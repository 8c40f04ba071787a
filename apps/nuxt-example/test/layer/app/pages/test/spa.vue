<script setup lang="ts">
definePageMeta({ requiresAuth: true })
const { user } = useSeawallSession()
</script>

<template>
  <h1>Only for {{ user?.name }}</h1>
</template>
