<script setup lang="ts">
import { useResource } from '@seawall/store-kit'
import AsyncRegion from '@/components/AsyncRegion.vue'
import NameList from './NameList.vue'
import type { Loader } from './product-names.ts'

const { load, timeout } = defineProps<{ label: string; load: Loader<string[]>; timeout?: number }>()
const { data, status, error, reload } = useResource(load, { timeout })
</script>

<template>
  <AsyncRegion :status :error :label min-height="16rem" @retry="reload">
    <NameList :names="data" />
  </AsyncRegion>
</template>
