import {
  createClient,
  type ApiRequest,
  type ApiResponse,
  type Transport,
} from '@seawall/api-client'
import { formatTimeAgo } from '@seawall/i18n-formatting'
import { withCache, withCaseConversion } from '@seawall/interceptors'
import {
  bulkhead,
  createOutbox,
  memoryStorage,
  tokenBucket,
  type Outbox,
} from '@seawall/resilience'
import { defineDomainStore, flushStore } from '@seawall/store-kit'
import { createPinia } from 'pinia'
import { ref, type Ref } from 'vue'
import { baseURL, orders, pastDates } from './fixtures.ts'
import { race, type Contender } from './measure.ts'
import { printTable } from './report.ts'

/** Each makes its work at a size. The middle one of its three sizes is beside it. */
const scalable: Record<string, [number, (size: number) => Contender]> = {
  'Bytes of payload, case-converted': [
    1e6,
    (bytes) => {
      const response = { data: orders(bytes) } as ApiResponse
      return () =>
        withCaseConversion()({ method: 'GET', url: baseURL } as ApiRequest, () =>
          Promise.resolve(response),
        )
    },
  ],
  'Keys in a limiter': [
    100_000,
    (keys) => () => {
      const limiter = tokenBucket({ limit: 10 })
      for (let key = 0; key < keys; key++) limiter.take(`${key}`)
    },
  ],
  'Calls queued in a bulkhead': [
    10_000,
    (length) => () => {
      const policy = bulkhead({ limit: 10, queue: length })
      return Promise.all(
        Array.from({ length }, (_, index) =>
          policy.run(() => Promise.resolve(), { priority: index % 5 }),
        ),
      )
    },
  ],
  'Items through an outbox': [1000, fillAndDrain],
  'Rows in a persisted store, beside ten keystrokes': [10_000, keystrokesBeside],
  'Saved answers in a cache, beside a hundred new ones': [1000, answersBeside],
  'Relative-time labels': [
    10_000,
    (count) => {
      const now = Date.now()
      const dates = pastDates(count, now)
      return () => dates.map((date) => formatTimeAgo(date, { locale: 'en', now }))
    },
  ],
}

/** A storage that copies what it is given, as a real one must. */
function textStorage(): Pick<Storage, 'getItem' | 'setItem' | 'removeItem'> {
  const texts = new Map<string, string>()
  return {
    getItem: (key) => texts.get(key) ?? null,
    setItem: (key, text) => void texts.set(key, structuredClone(text)),
    removeItem: (key) => void texts.delete(key),
  }
}

function fillAndDrain(items: number): Contender {
  return async () => {
    const storage = memoryStorage()
    const open = (): Outbox<string> =>
      createOutbox<string>({ scope: 'public', storage, maxItems: items, send: () => undefined })
    const offline = open()
    offline.close()
    for (let item = 0; item < items; item++) await offline.enqueue('Where is my parcel?')
    await open().drain()
  }
}

function keystrokesBeside(length: number): Contender {
  const setup = (): { rows: Ref<object[]>; note: Ref<string> } => ({
    rows: ref(Array.from({ length }, (_, id) => ({ id, name: `Row ${id}` }))),
    note: ref(''),
  })
  const store = defineDomainStore('table', setup, { persist: { storage: textStorage() } })(
    createPinia(),
  )
  return async () => {
    for (let key = 0; key < 10; key++) {
      store.note += 'x'
      await flushStore(store)
    }
  }
}

function answersBeside(count: number): Contender {
  const data = 'x'.repeat(800)
  const transport: Transport = ({ url }) =>
    Promise.resolve({ status: 200, headers: new Headers(), data, url })
  // It is full, so each new answer also removes the oldest.
  const cache = withCache({ scope: 'public', storage: textStorage(), maxStored: count * 1000 })
  const api = createClient({ baseURL, transport, interceptors: [cache] })
  let made = 0
  return async () => {
    const total = Math.max(made, count) + 100
    while (made < total) await api.get(`/items/${made++}`)
  }
}

export async function growth(): Promise<void> {
  const rows = []
  for (const [name, [size, make]] of Object.entries(scalable)) {
    const { small, middle, large } = await race(
      { small: make(size / 10), middle: make(size), large: make(size * 10) },
      7,
    )
    rows.push([
      name,
      size.toLocaleString('en'),
      ...[small, middle, large].map((ms) => `${ms.toFixed(1)} ms`),
      `${(middle / small).toFixed(1)}, ${(large / middle).toFixed(1)}`,
    ])
  }
  printTable(
    'Growth',
    ['Work', 'Size', 'At a tenth', 'At that size', 'At ten times', 'Ratios'],
    rows,
  )
}
