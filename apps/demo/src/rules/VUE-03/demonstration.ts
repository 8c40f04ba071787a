import { withLogging } from '@seawall/interceptors'
import type { Resource } from '@seawall/store-kit'
import { defineComponent, h, isRef, onBeforeMount, proxyRefs, unref } from 'vue'
import { demonstrate } from '../runner/index.ts'
import NameList from '../parts/NameList.vue'
import { useProductNames } from './composables/useProductNames.ts'

export default demonstrate({
  story:
    'A component takes its data from `useProductNames`, and never asks it to fetch. The name and the folder are held by the lint rule `composable-naming`.',
  unprotected: 'The composable returns the values of its refs.',
  shows: ['apps/demo/src/rules/VUE-03/composables/useProductNames.ts'],

  async run({ sandbox, isProtected, mount, until, check }) {
    const events: string[] = []
    const api = sandbox.client({
      interceptors: [withLogging({ onEvent: ({ event }) => events.push(event) })],
    })

    let resource!: Resource<string[]>
    let returned: Record<string, unknown> = {}
    const shelf = await mount(
      defineComponent(() => {
        resource = useProductNames(api)
        returned = isProtected ? { ...resource } : { ...proxyRefs(resource) }
        onBeforeMount(() => events.push('mount'))
        const { data } = returned
        return () => h(NameList, { names: unref(data) as string[] | undefined })
      }),
    )
    await until(() => !resource.loading.value)

    check('What happened, in order', [...events], ['mount', 'http.request', 'http.response'])
    check(
      'Returned as refs',
      ['data', 'error', 'status', 'loading'].filter((name) => isRef(returned[name])),
      ['data', 'error', 'status', 'loading'],
    )
    check('Products in the view', shelf.findAll('li').length, 3)
    await resource.reload()
    check('Requests after a reload', (await sandbox.requests('products')).length, 2)
  },
})
