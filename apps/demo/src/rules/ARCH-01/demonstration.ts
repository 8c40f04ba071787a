import { watch } from 'vue'
import { demonstrate } from '../runner/index.ts'
import { createTill } from '../parts/mount-purchase.ts'

export default demonstrate({
  story:
    'A payment fails, is tried again and succeeds. Then code tries to pay once more. One `state` decides what is shown, and a table says which state may follow which.',
  unprotected: 'The view follows two flags, `done` and `error`, which anything may set.',
  shows: [
    'apps/demo/src/rules/parts/composables/usePurchase.ts#transitions',
    'apps/demo/src/rules/parts/SafePurchase.vue',
  ],

  async run(run) {
    const { sandbox, check, onEnd } = run
    const page = await (await createTill(run)).open()
    const states: unknown[] = []
    onEnd(
      watch(
        () => page.inside.state,
        (state) => states.push(state),
        { immediate: true, flush: 'sync' },
      ),
    )

    await sandbox.script('harborpay', { method: 'POST', status: 429 })
    const notices: number[] = []
    for (let press = 0; press < 3; press++) {
      await page.inside.pay()
      await page.settled()
      notices.push(page.findAll('.notice').length)
    }

    const posts = (await sandbox.requests('harborpay')).filter(({ method }) => method === 'POST')
    const booleans = Object.entries<unknown>(page.inside).flatMap(([name, value]) =>
      typeof value === 'boolean' ? name : [],
    )
    check('The states, in order', states, ['none', 'working', 'failed', 'working', 'paid'])
    check('Messages in view after each try', notices, [1, 1, 1])
    check('Charges asked for, since “paid” leads nowhere', posts.length, 2)
    check(
      'Booleans that do not read as a question',
      booleans.filter((name) => !/^(is|has|can)[A-Z]/.test(name)),
      [],
    )
  },
})
