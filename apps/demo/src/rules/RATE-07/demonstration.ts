import { throttle } from '@seawall/resilience'
import { between, demonstrate } from '../runner/index.ts'
import SearchBox from './SearchBox.vue'

export default demonstrate({
  story:
    'A customer types “s” and pauses, types on to “stor” and pauses, and adds an “m” while the server is still searching. Then they drag a slider through 20 values without a pause.',
  unprotected: 'Each keystroke and each move is sent.',
  shows: [
    'apps/demo/src/rules/RATE-07/SearchBox.vue',
    'packages/resilience/src/work/throttle.ts#throttle',
  ],

  async run({ sandbox, isProtected, mount, sleep, until, check }) {
    const pace = isProtected ? { debounce: 150, minLength: 2 } : { debounce: 0, minLength: 1 }
    const box = await mount(SearchBox, { api: sandbox.plain, ...pace })
    const searches = async (): Promise<string[]> =>
      (await sandbox.requests('products')).map(
        ({ url, outcome }) => `${/q=(\w+)/.exec(url)?.[1]} ${outcome}`,
      )

    await sandbox.script('products', { fault: 'hang' })
    for (const [text, pause] of Object.entries({ s: 200, st: 20, sto: 20, stor: 0 })) {
      await box.type('input', text)
      await sleep(pause)
    }
    await until(async () => (await searches()).some((search) => search.startsWith('stor')))
    await box.type('input', 'storm')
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
