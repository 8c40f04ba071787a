import {
  createClient,
  fetchTransport,
  type ApiRequest,
  type ApiResponse,
} from '@seawall/api-client'
import { formatTimeAgo } from '@seawall/i18n-formatting'
import { recommended, withCaseConversion } from '@seawall/interceptors'
import { circuitBreaker, compose, retry, timeout } from '@seawall/resilience'
import { formatTimeAgoIntl } from '@vueuse/core'
import camelcaseKeys from 'camelcase-keys'
import * as cockatiel from 'cockatiel'
import ky from 'ky'
import { createFetch } from 'ofetch'
import { auth, baseURL, orders, pastDates, stubFetch } from './fixtures.ts'
import { race, repeated, type Contender } from './measure.ts'
import { printTable } from './report.ts'

interface Duel {
  name: string
  peer: string
  /** How many operations a run holds. */
  count: number
  own: Contender
  theirs: Contender
}

function calls(
  count: number,
  own: (index: number) => unknown,
  theirs: typeof own,
): Pick<Duel, 'count' | 'own' | 'theirs'> {
  return { count, own: repeated(count, own), theirs: repeated(count, theirs) }
}

function clientDuels(): Duel[] {
  const bare = createClient({ baseURL, transport: fetchTransport(stubFetch) })
  const full = bare.extend({ interceptors: recommended({ auth }) })
  const ofetch = createFetch({ fetch: stubFetch }).create({ baseURL, timeout: 10_000 })
  const plainKy = ky.create({ baseUrl: `${baseURL}/`, fetch: stubFetch })
  return [
    {
      name: 'JSON GET on a stub fetch, timeout on',
      peer: 'ofetch',
      ...calls(
        3000,
        () => bare.get('/items/7'),
        () => ofetch('/items/7'),
      ),
    },
    {
      name: 'The same, with `recommended` and a token',
      peer: 'plain ky',
      ...calls(
        2000,
        () => full.get('/items/7'),
        () => plainKy.get('items/7').json(),
      ),
    },
  ]
}

function policyDuel(): Duel {
  const task = (): Promise<number> => Promise.resolve(1)
  const own = compose(retry(), circuitBreaker(), timeout(10_000))
  const theirs = cockatiel.wrap(
    cockatiel.retry(cockatiel.handleAll, {
      maxAttempts: 2,
      backoff: new cockatiel.ExponentialBackoff(),
    }),
    cockatiel.circuitBreaker(cockatiel.handleAll, {
      halfOpenAfter: 10_000,
      breaker: new cockatiel.ConsecutiveBreaker(15),
    }),
    cockatiel.timeout(10_000, {
      strategy: cockatiel.TimeoutStrategy.Aggressive,
      abortOnReturn: false,
    }),
  )
  return {
    name: 'Retry, circuit breaker and timeout around a resolved task',
    peer: 'cockatiel',
    ...calls(
      10_000,
      () => own.run(task),
      () => theirs.execute(task),
    ),
  }
}

function dataDuels(): Duel[] {
  const now = Date.now()
  const dates = pastDates(10_000, now)
  const data = orders(1e6)
  const convert = withCaseConversion()
  const answer = (): Promise<ApiResponse> => Promise.resolve({ data } as ApiResponse)
  return [
    {
      name: '10,000 relative-time labels',
      peer: 'VueUse',
      count: 1,
      own: () => dates.map((date) => formatTimeAgo(date, { locale: 'en', now })),
      theirs: () => dates.map((date) => formatTimeAgoIntl(date, { locale: 'en' }, now)),
    },
    {
      name: '10,000 relative-time labels in a named time zone',
      peer: 'VueUse',
      count: 1,
      own: () =>
        dates.map((date) => formatTimeAgo(date, { locale: 'en', now, timeZone: 'Europe/Paris' })),
      theirs: () => dates.map((date) => formatTimeAgoIntl(date, { locale: 'en' }, now)),
    },
    {
      name: 'Case conversion of 1 MB',
      peer: 'camelcase-keys',
      count: 1,
      own: () => convert({ method: 'GET', url: baseURL } as ApiRequest, answer),
      theirs: () => camelcaseKeys(data, { deep: true }),
    },
  ]
}

export async function time(): Promise<void> {
  const rows = []
  for (const { name, peer, count, own, theirs } of [
    ...clientDuels(),
    policyDuel(),
    ...dataDuels(),
  ]) {
    const times = await race({ own, theirs })
    const each = (ms: number): string =>
      count > 1 ? `${((ms / count) * 1000).toFixed(1)} µs` : `${ms.toFixed(1)} ms`
    rows.push([
      name,
      each(times.own),
      `${peer} ${each(times.theirs)}`,
      (times.own / times.theirs).toFixed(2),
    ])
  }
  printTable('Time', ['Work', 'Seawall', 'Peer', 'Ratio'], rows)
}
