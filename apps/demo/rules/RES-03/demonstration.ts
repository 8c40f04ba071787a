import { headerNames } from '@seawall/demo-api/contract'
import { recommended, withDeadlineHeader } from '@seawall/interceptors'
import { atLeast, atMost, between, demonstrate, endOf } from '../runner/index.ts'

export default demonstrate({
  summary:
    'A call with a deadline is retried after a wait of 100 ms. Then a caller who will wait 300 ms asks for 800 ms of work, and we watch how much of it the server does. Last, the shop’s own client makes a call.',
  unprotected: 'The deadline stays in the browser.',
  shows: [
    'apps/demo/src/api/client.ts#api',
    'packages/interceptors/src/recovery/with-deadline-header.ts#withDeadlineHeader',
  ],

  async run({ sandbox, isProtected, openShop, until, check }) {
    const perAttempt = isProtected ? [withDeadlineHeader()] : []
    const api = sandbox.client({
      interceptors: recommended({ retry: { base: 100, jitter: 'none' }, perAttempt }),
    })

    await sandbox.script('categories', { status: 503 })
    await api.get('/categories', { deadline: 8000 })
    const [first = 0, second = 0] = (await sandbox.requests()).map(({ headers }) =>
      Number(headers[headerNames.deadline] ?? 0),
    )
    check('Ms that the first attempt announced', first, atLeast(1))
    check('How many fewer the second announced', first - second, atLeast(95))

    check(
      'The impatient caller',
      await endOf(api.get('/lab/work?ms=800', { deadline: 300, retry: false })),
      'timeout',
    )
    const worked = async (): Promise<number> => (await sandbox.counters()).worked
    await until(async () => (await worked()) === 800, 700)
    // The server looks at the clock after each 50 ms of work.
    check('Ms of work done, out of 800', await worked(), atMost(350))

    const shop = await openShop('/privacy')
    const [sent] = await shop.requestsDuring(() =>
      shop.call({ url: '/categories', deadline: 8000 }),
    )
    check(
      'Ms that the shop’s client announces, of 8,000',
      Number(sent?.headers[headerNames.deadline]),
      between(1, 8000),
    )
  },
})
