<script setup lang="ts">
import NameList from '../parts/NameList.vue'
import type { Fetch } from './composables/useCarelessFetch.ts'

const { resource } = defineProps<{ resource: Fetch }>()
const { status, error, data } = resource
</script>

<template>
  <p v-if="status === 'idle'" data-branch="idle">Nothing has been asked for yet.</p>
  <p v-else-if="status === 'loading'" data-branch="loading" aria-busy="true">Loading products…</p>
  <p v-else-if="status === 'error'" data-branch="error" role="alert">{{ error?.message }}</p>
  <NameList v-else data-branch="success" :names="data" />
</template>
