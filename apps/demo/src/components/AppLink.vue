<script setup lang="ts">
import { RouterLink, type RouteLocationRaw } from 'vue-router'

defineProps<{ to: RouteLocationRaw; label: string; about?: string }>()
</script>

<template>
  <RouterLink :to :aria-label="about ? `${label}: ${about}` : label">{{ label }}</RouterLink>
</template>
