import { nextTick } from 'vue'
import { RouterView } from 'vue-router'
import { demonstrate } from '../runner/index.ts'
import ShelfPage from './ShelfPage.vue'

export default demonstrate({
  story:
    'A page has four kinds of state, each in its own home. The run changes them all, goes to another page and comes back by the same address.',
  unprotected: 'Everything stays in the component’s refs, even what has outgrown them.',
  shows: ['apps/demo/src/rules/STORE-02/ShelfPage.vue'],

  async run({ sandbox, isProtected, mount, until, sleep, check }) {
    const props = { api: sandbox.plain, isAllLocal: !isProtected }
    const app = await mount(
      RouterView,
      {},
      { routes: [{ path: '/', component: ShelfPage, props }] },
    )
    async function products(): Promise<string[]> {
      // The address changes in the same task, and the read follows it.
      await sleep(0)
      await until(() => app.find('[data-status=success]'))
      return app.findAll('li').map(({ textContent }) => textContent)
    }

    for (const label of ['Cheapest first', 'In stock only', 'Next page', 'Add a stove', 'Help']) {
      await app.press(label)
      await products()
    }
    const before = await products()
    const { fullPath, query } = app.router.currentRoute.value
    check('In the URL', { ...query }, { sort: 'price', inStock: 'true', page: '2' })
    check(
      'In stores: no server data, and no open panel',
      JSON.stringify(app.pinia.state.value),
      '{"sample-basket":{"items":["stove"]}}',
    )

    await app.router.push('/elsewhere')
    await nextTick()
    const reads = (await sandbox.requests('products')).length
    await app.router.push(fullPath)
    check('Back again: the same products', await products(), before)
    check('They were read anew', (await sandbox.requests('products')).length - reads, 1)
    check('The basket', app.text('[data-part=basket]'), '1')
    check('The help is open', !!app.find('[data-part=help]'), false)
  },
})
