<script setup lang="ts">
import { useTimeAgo } from '@seawall/i18n-formatting/vue'

const { date } = defineProps<{ date: number }>()
const ago = useTimeAgo(() => date, { timeZone: 'UTC' })
</script>

<template>
  <li>{{ ago }}</li>
</template>
