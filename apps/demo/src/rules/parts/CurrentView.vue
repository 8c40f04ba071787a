<script setup lang="ts">
import { useRoute } from 'vue-router'
import AppNotice from '@/components/AppNotice.vue'

/** The title of the page at each path. */
defineProps<{ titles: Record<string, string> }>()
const route = useRoute()
</script>

<template>
  <AppNotice :title="titles[route.path]">
    <code>{{ route.fullPath }}</code>
  </AppNotice>
</template>
