import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** Each store uses the one before it, the worst case for a search for cycles. */
function store(index: number): string {
  const previous = `useArea${index - 1}Store`
  return `import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { api } from '@/api/client'
${index ? `import { ${previous} } from './${previous}'` : ''}

export const useArea${index}Store = defineStore('area${index}', () => {
  const items = ref<{ id: string; price: number }[]>([])
  const total = computed(() => items.value.reduce((sum, item) => sum + item.price, 0))
  async function remove(id: string): Promise<void> {
    await api.delete('/items/{id}', { path: { id } })
    items.value = items.value.filter((item) => item.id !== id)
    ${index ? `await ${previous}().remove(id)` : ''}
  }
  return { items, total, remove }
})
`
}

function component(index: number, useStore: string): string {
  const hasChild = index % 20 > 0
  return `<script setup lang="ts">
import { storeToRefs } from 'pinia'
import { computed, onMounted, reactive, useTemplateRef } from 'vue'
import { ${useStore} } from '@/stores/${useStore}'
${hasChild ? `import Child from './Panel${index - 1}.vue'` : ''}

interface Props { title: string }
const props = defineProps<Props>()
const emit = defineEmits<{ pick: [id: string] }>()
const store = ${useStore}()
const { items, total } = storeToRefs(store)
const { remove } = store
const form = reactive({ query: '' })
const shown = computed(() => items.value.filter((item) => item.id.includes(form.query)))
const search = useTemplateRef('search')
onMounted(() => search.value?.focus())
</script>

<template>
  <section>
    <h2>{{ props.title }}: {{ $n(total, 'currency') }}</h2>
    <label>Search <input ref="search" v-model="form.query" type="search" /></label>
    <ul>
      <li v-for="item in shown" :key="item.id">
        <a href="#" @click="emit('pick', item.id)">{{ item.id }}</a>
        <button :aria-label="\`Remove \${item.id}\`" @click="remove(item.id)">×</button>
      </li>
    </ul>
    ${hasChild ? '<Child title="More" />' : ''}
  </section>
</template>
`
}

/** Writes a project that keeps every convention, with five components for each store. */
export function generateProject(root: string, stores: number): void {
  function write(path: string, text: string): void {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }
  write('package.json', '{}')
  write('tsconfig.json', '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }')
  write(
    'src/api/client.ts',
    `import { createClient } from '@seawall/api-client'\nexport const api = createClient()`,
  )
  for (let index = 0; index < stores; index++)
    write(`src/stores/useArea${index}Store.ts`, store(index))
  for (let index = 0; index < stores * 5; index++) {
    const path = `src/features/feature${Math.floor(index / 20)}/Panel${index}.vue`
    write(path, component(index, `useArea${index % stores}Store`))
  }
}
