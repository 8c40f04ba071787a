import { throttle } from '@seawall/resilience'
import { between, demonstrate } from '../runner/index.ts'

export default demonstrate({
  summary:
    'A customer types “s” and pauses, types on to “stor” and pauses, and adds an “m” while the server is still searching. The shop has no slider, so 20 moves without a pause then go straight to `throttle`.',
  unprotected: 'The shop’s short timers fire at once, and each move is sent.',
  shows: [
    'apps/demo/src/features/catalogue/CatalogueFilters.vue',
    'packages/resilience/src/work/throttle.ts#throttle',
  ],

  async run({ sandbox, isProtected, openShop, sleep, until, check }) {
    const shop = await openShop('/')
    const searches = async (): Promise<string[]> =>
      (await sandbox.requests('products'))
        .slice(1)
        .map(({ url, outcome }) => `${/q=(\w+)/.exec(url)?.[1]} ${outcome}`)
    await sandbox.script('products', { fault: 'hang' })

    for (const [word, pause] of Object.entries({ s: 1000, st: 20, sto: 20, stor: 1000 })) {
      shop.enter('Search products', word)
      // Vue's turn. A real wait here could outlast the debounce on a busy machine.
      await Promise.resolve()
      await shop.jump(isProtected ? pause : 1000)
    }
    await until(async () => (await searches()).some((search) => search.startsWith('stor')))
    shop.enter('Search products', 'storm')
    await until(async () => (await searches()).includes('storm answered'))
    check('Searches, for five keystrokes', await searches(), ['stor abandoned', 'storm answered'])

    const send = (value: number): Promise<unknown> =>
      sandbox.plain.get('/lab/echo', { query: { value } })
    const slide = isProtected ? throttle(send, 200) : send
    const moves: Promise<unknown>[] = []
    const start = performance.now()
    for (let value = 1; value <= 20; value++) {
      moves.push(slide(value))
      await sleep(15)
    }
    const periods = Math.ceil((performance.now() - start) / 200)
    await Promise.all(moves)
    const sent = await sandbox.requests('lab')
    check(
      'Requests for 20 moves: one in each 200 ms, and the last',
      sent.length,
      between(2, periods + 1),
    )
    check('The last value that was sent', sent.at(-1)?.url, '/api/lab/echo?value=20')
  },
})
