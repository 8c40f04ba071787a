import type { ApiRequest, ApiResponse } from '@seawall/api-client'
import { formatTimeAgo } from '@seawall/i18n-formatting'
import { withCaseConversion } from '@seawall/interceptors'
import { bulkhead, tokenBucket } from '@seawall/resilience'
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
  'Relative-time labels': [
    10_000,
    (count) => {
      const now = Date.now()
      const dates = pastDates(count, now)
      return () => dates.map((date) => formatTimeAgo(date, { locale: 'en', now }))
    },
  ],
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
