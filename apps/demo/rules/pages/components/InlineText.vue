<script setup lang="ts">
import { computed } from 'vue'
import { RouterLink } from 'vue-router'

const { text } = defineProps<{ text: string }>()

const markup =
  /`(?<code>[^`]+)`|\*\*(?<bold>[^*]+)\*\*|\[(?<label>[^\]]+)\]\((?<to>(?:\/|https:)[^)]+)\)|(?<plain>[^`*[]+|.)/g

const parts = computed(() => [...text.matchAll(markup)].map(({ groups }) => groups!))
</script>

<template>
  <template v-for="({ code, bold, label = '', to, plain }, index) in parts" :key="index">
    <code v-if="code">{{ code }}</code>
    <strong v-else-if="bold"><InlineText :text="bold" /></strong>
    <RouterLink v-else-if="to?.startsWith('/')" :to><InlineText :text="label" /></RouterLink>
    <a v-else-if="to" :href="to" rel="noreferrer"><InlineText :text="label" /></a>
    <template v-else>{{ plain }}</template>
  </template>
</template>

<style scoped>
code {
  padding: 0.1em 0.3em;
  border-radius: 0.25rem;
  background: var(--color-sunken);
}
</style>
