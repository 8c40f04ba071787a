import { useResource } from '@seawall/store-kit'
import { nextTick, ref, watch } from 'vue'
import { demonstrate } from '../runner/index.ts'

export default demonstrate({
  story:
    'The filter changes from “tents” to “boots”. The first call is left to run, and its answer arrives after the second.',
  unprotected: 'Each answer is assigned to the page as it arrives.',
  shows: ['packages/store-kit/src/async/loader.ts#Loader'],

  async run({ sandbox, isProtected, until, onEnd, check }) {
    const filter = ref('tents')
    const arrived: string[] = []
    const shown = ref<string>()

    async function search(): Promise<string> {
      const query = { value: filter.value, ms: filter.value === 'tents' ? 800 : 0 }
      const { value } = await sandbox.plain.get<{ value: string }>('/lab/work', { query })
      arrived.push(value)
      return value
    }

    if (isProtected) useResource(search, { onSuccess: (value) => (shown.value = value) })
    else onEnd(watch(filter, async () => (shown.value = await search()), { immediate: true }))
    await nextTick()
    filter.value = 'boots'
    await until(() => arrived.length === 2)

    check('The order of the answers', arrived, ['boots', 'tents'])
    check('What the page shows', shown.value, filter.value)
  },
})
