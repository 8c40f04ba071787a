<script setup lang="ts">
import { useCollator } from '@seawall/i18n-formatting/vue'
import { computed } from 'vue'

const { words, isCollated } = defineProps<{ words: string[]; isCollated: boolean }>()
const { sort } = useCollator()
const sorted = computed(() => (isCollated ? sort(words) : words.toSorted()))
</script>

<template>
  <ol>
    <li v-for="word in sorted" :key="word">{{ word }}</li>
  </ol>
</template>
