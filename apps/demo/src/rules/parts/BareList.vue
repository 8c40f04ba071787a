<script setup lang="ts">
// What `RemoteList` looks like when nobody has thought about its states.
import { useResource } from '@seawall/store-kit'
import NameList from './NameList.vue'
import type { Loader } from './product-names.ts'

defineOptions({ inheritAttrs: false })
const { load } = defineProps<{ load: Loader<string[]> }>()
const { data, status, reload } = useResource(load, { timeout: false })
</script>

<template>
  <div :data-status="status">
    <p v-if="status === 'loading'">Loading…</p>
    <p v-else-if="status === 'error'">
      Error! <button type="button" @click="reload">Try again</button>
    </p>
    <NameList v-else :names="data" />
  </div>
</template>
