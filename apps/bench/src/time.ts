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
import { baseURL, orders, pastDates, stubFetch } from './fixtures.ts'
import { startServer } from './loopback.ts'
import { race, repeated, type Contender } from './measure.ts'
import { printTable, verdict } from './report.ts'

interface Duel {
  name: string
  peer: string
  /** The most that Seawall's time may be, as a share of the peer's. */
  target?: number
  /** How many operations a run holds. */
  count: number
  own: Contender
  theirs: Contender
}

const auth = { getToken: (): string => 'token' }

function calls(
  count: number,
  own: (index: number) => unknown,
  theirs: typeof own,
  width?: number,
): Pick<Duel, 'count' | 'own' | 'theirs'> {
  return { count, own: repeated(count, own, width), theirs: repeated(count, theirs, width) }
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
      target: 0.95,
      ...calls(
        3000,
        () => bare.get('/items/7'),
        () => ofetch('/items/7'),
      ),
    },
    {
      name: 'The same, with `recommended` and a token',
      peer: 'plain ky',
      target: 0.5,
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
    name: 'Retry, breaker and timeout around a resolved task',
    peer: 'cockatiel',
    target: 0.5,
    ...calls(
      10_000,
      () => own.run(task),
      () => theirs.execute(task),
    ),
  }
}

function loopbackDuels(url: string): Duel[] {
  const api = createClient({ baseURL: url, interceptors: recommended({ auth }) })
  // Distinct URLs, or sharing would spare most of the requests.
  const own = (index: number): Promise<unknown> => api.get(`/items/${index}`)
  const bare = async (index: number, init?: RequestInit): Promise<unknown> =>
    (await fetch(`${url}/items/${index}`, init)).json()
  function equipped(index: number): Promise<unknown> {
    const controller = new AbortController()
    const timer = setTimeout(() => controller.abort(), 10_000)
    const headers = {
      accept: 'application/json, */*;q=0.8',
      authorization: `Bearer ${auth.getToken()}`,
      'x-correlation-id': crypto.randomUUID(),
    }
    return bare(index, { headers, signal: controller.signal }).finally(() => clearTimeout(timer))
  }
  return [
    {
      name: 'A request on loopback, 50 at a time, with `recommended`',
      peer: 'bare fetch',
      target: 1 / 0.9,
      ...calls(3000, own, (index) => bare(index), 50),
    },
    {
      name: 'The same, against fetch with those headers and a timeout',
      peer: 'fetch',
      ...calls(3000, own, equipped, 50),
    },
  ]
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
      target: 0.2,
      count: 1,
      own: () => dates.map((date) => formatTimeAgo(date, { locale: 'en', now })),
      theirs: () => dates.map((date) => formatTimeAgoIntl(date, { locale: 'en' }, now)),
    },
    {
      name: '10,000 relative-time labels in a named time zone',
      peer: 'VueUse',
      target: 0.125,
      count: 1,
      own: () =>
        dates.map((date) => formatTimeAgo(date, { locale: 'en', now, timeZone: 'Europe/Paris' })),
      theirs: () => dates.map((date) => formatTimeAgoIntl(date, { locale: 'en' }, now)),
    },
    {
      name: 'Case conversion of 1 MB',
      peer: 'camelcase-keys',
      target: 0.5,
      count: 1,
      own: () => convert({ method: 'GET', url: baseURL } as ApiRequest, answer),
      theirs: () => camelcaseKeys(data, { deep: true }),
    },
  ]
}

export async function time(): Promise<void> {
  const server = await startServer()
  const rows = []
  try {
    for (const { name, peer, target, count, own, theirs } of [
      ...clientDuels(),
      policyDuel(),
      ...loopbackDuels(server.url),
      ...dataDuels(),
    ]) {
      const times = await race({ own, theirs })
      const each = (ms: number): string =>
        count > 1 ? `${((ms / count) * 1000).toFixed(1)} µs` : `${ms.toFixed(1)} ms`
      const ratio = times.own / times.theirs
      rows.push([
        name,
        each(times.own),
        `${peer} ${each(times.theirs)}`,
        ratio.toFixed(2),
        target ? `${target.toFixed(2)}: ${verdict(ratio <= target)}` : 'none',
      ])
    }
  } finally {
    server.stop()
  }
  printTable('Time', ['Work', 'Seawall', 'Peer', 'Ratio', 'Target'], rows)
}
