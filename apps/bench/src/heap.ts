import { ApiError, createClient, type ApiClient, type Transport } from '@seawall/api-client'
import { recommended, withCache, type RecommendedOptions } from '@seawall/interceptors'
import { setImmediate } from 'node:timers/promises'
import { auth, baseURL } from './fixtures.ts'
import { repeated } from './measure.ts'
import { printTable } from './report.ts'

const totals = [100_000, 1_000_000]

const answering: Transport = ({ url }) =>
  Promise.resolve({ status: 200, headers: new Headers(), data: { url }, url })
const away: Transport = () => Promise.reject(new ApiError('network', 'The server is away.'))

function clientOn(transport: Transport, options: RecommendedOptions): ApiClient {
  return createClient({ baseURL, transport, interceptors: recommended({ auth, ...options }) })
}

type Path = (index: number) => string

const ofOneRoute: Path = (index) => `/items/${index}`
/** In letters, since a segment of digits is taken for an id. */
const ofDistinctRoutes: Path = (index) =>
  `/${index}`.replace(/\d/g, (digit) => 'abcdefghij'[+digit]!)

const onEvent = (): void => undefined
const cases: [name: string, make: () => ApiClient, path: Path][] = [
  [
    'With a cache',
    () => clientOn(answering, { cache: withCache({ scope: 'public', ttl: 60_000 }) }),
    ofOneRoute,
  ],
  ['With events', () => clientOn(answering, { onEvent }), ofOneRoute],
  ['With events, during an outage', () => clientOn(away, { onEvent }), ofOneRoute],
  ['The same, to distinct routes', () => clientOn(away, { onEvent }), ofDistinctRoutes],
]

async function heapsOf(api: ApiClient, path: Path): Promise<string[]> {
  const heaps = []
  let made = 0
  async function call(): Promise<void> {
    made += 1
    // Calls that end at once would never let a timer run.
    if (made % 100 === 0) await setImmediate()
    await api.get(path(made)).catch(() => undefined)
  }
  for (const total of totals) {
    await repeated(total - made, call, 50)()
    gc!()
    heaps.push(`${(process.memoryUsage().heapUsed / 1e6).toFixed(1)} MB`)
  }
  return heaps
}

export async function heap(): Promise<void> {
  const rows = []
  for (const [name, make, path] of cases) rows.push([name, ...(await heapsOf(make(), path))])
  const head = totals.map((total) => `After ${total.toLocaleString('en')} calls`)
  printTable('Heap', ['`recommended` and a token', ...head], rows)
}
