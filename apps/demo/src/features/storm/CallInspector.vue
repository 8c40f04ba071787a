<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue'
import { devtools } from '@/api/client.ts'
import { useThemeStore } from '@/stores/useThemeStore.ts'

const host = useTemplateRef<HTMLElement>('host')
const theme = useThemeStore()

watchPostEffect((onCleanup) => {
  if (host.value) onCleanup(devtools.mount(host.value, { theme: theme.isDark ? 'dark' : 'light' }))
})
</script>

<template>
  <div ref="host" class="inspector" />
</template>

<style>
/* The dock scrolls. */
.inspector {
  --seawall-devtools-max-height: none;
}
</style>
