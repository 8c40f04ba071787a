<script setup lang="ts">
import { useResource } from '@seawall/store-kit'
import type { Loader } from '../parts/product-names.ts'

/** `null` means that the tile has nothing to offer. */
const { load } = defineProps<{ title: string; load: Loader<string | null> }>()
const { data, status } = useResource(load)
</script>

<template>
  <div v-if="data !== null" class="card stack tight" :data-tile="title" :data-status="status">
    <h3>{{ title }}</h3>
    <p v-if="status === 'error'" role="alert">Error</p>
    <p v-else class="small">{{ data ?? `Loading: ${title}` }}</p>
  </div>
</template>
