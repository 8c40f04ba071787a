import { withPolicy } from '@seawall/interceptors'
import { bulkhead } from '@seawall/resilience'
import { atMost, demonstrate, endOf } from '../runner/index.ts'

const priorities = { cart: 1, price: 1, reviews: 1, adverts: 0, checkout: 2, tracking: 0 }

export default demonstrate({
  summary:
    'Six slow calls start together, with room for two in flight and two in the queue. The checkout comes when both are full.',
  unprotected: 'There is no bulkhead.',
  shows: ['packages/resilience/src/policies/bulkhead.ts#bulkhead'],

  async run({ sandbox, isProtected, check, table }) {
    const api = sandbox.client({
      interceptors: isProtected ? [withPolicy(bulkhead({ limit: 2, queue: 2 }))] : [],
    })

    const calls = await Promise.all(
      Object.entries(priorities).map(async ([name, priority]) => {
        const options = { query: { ms: 200, value: name }, policy: { priority } }
        return { name, priority, end: await endOf(api.get('/lab/work', options)) }
      }),
    )

    const ending = (wanted: string): string[] =>
      calls.filter(({ end }) => end === wanted).map(({ name }) => name)
    const inFlight = (await sandbox.requests()).map((request) => request.inFlight)
    table('In the order in which they were made', calls)
    check('The most in flight at the server', Math.max(...inFlight), atMost(2))
    check('Served', ending('ok'), ['cart', 'price', 'reviews', 'checkout'])
    check('Shed from the queue, or turned away', ending('unavailable'), ['adverts', 'tracking'])
  },
})
