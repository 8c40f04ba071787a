import { useResource } from '@seawall/store-kit'
import { nextTick } from 'vue'
import { demonstrate } from '../runner/index.ts'
import { productNames } from '../parts/product-names.ts'
import { useCarelessFetch } from './composables/useCarelessFetch.ts'
import FetchStates from './FetchStates.vue'

export default demonstrate({
  story:
    'A fetch fails and is tried again. At each step the run notes the state, and which branches are on the page.',
  unprotected: 'A hand-written fetch keeps its old error, and has no `finally`.',
  shows: ['apps/demo/src/rules/VUE-04/FetchStates.vue'],

  async run({ sandbox, isProtected, signal, mount, check, table }) {
    await sandbox.script('products', { status: 503 })
    const load = (): Promise<string[]> => productNames(sandbox.plain)({ signal })
    const resource = isProtected ? useResource(load, { immediate: false }) : useCarelessFetch(load)
    const view = await mount(FetchStates, { resource })

    const steps: { step: string; shown: string; isLoading: boolean; hasError: boolean }[] = []
    async function note(step: string): Promise<void> {
      await nextTick()
      const shown = view
        .findAll('[data-branch]')
        .map(({ dataset }) => dataset.branch)
        .join(' + ')
      steps.push({
        step,
        shown,
        isLoading: resource.loading.value,
        hasError: !!resource.error.value,
      })
    }
    await note('At first')
    for (const name of ['first', 'second']) {
      const done = resource.reload()
      await note(`The ${name} try starts`)
      await done
      await note(`The ${name} try ends`)
    }

    table('Step by step', steps)
    check(
      'The one branch at each step',
      steps.map(({ shown }) => shown),
      ['idle', 'loading', 'error', 'loading', 'success'],
    )
    check('Still loading after the failure', steps[2]?.isLoading, false)
    check('The old error is there during the second try', steps[3]?.hasError, false)
  },
})
