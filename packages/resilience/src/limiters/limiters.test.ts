import * as fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { seeded } from '../../test/fake-time.ts'
import { fixedWindow, layered, leakyBucket, slidingWindow, tokenBucket } from '../index.ts'

const models = { fixedWindow, slidingWindow, tokenBucket, leakyBucket }
const clockAt = (time = 0) => ({
  time,
  now() {
    return this.time
  },
})
const burst = (limiter, size, key?) =>
  Array.from({ length: size }, () => limiter.take(key)).filter(({ allowed }) => allowed).length

it.each([
  ['fixedWindow', 10],
  ['slidingWindow', 0],
  ['tokenBucket', 2],
  ['leakyBucket', 2],
])('%s lets %i more through just after a full burst and a window edge', (name, expected) => {
  const clock = clockAt(900)
  const limiter = models[name]({ limit: 10, clock })
  expect(burst(limiter, 20)).toBe(10)
  clock.time = 1100
  expect(burst(limiter, 20)).toBe(expected)
})

it('reports what is left, and peeks without spending', () => {
  const onEvent = vi.fn()
  const limiter = fixedWindow({ limit: 3, clock: clockAt(400), onEvent })
  expect(limiter.peek('a').remaining).toBe(3)
  expect(limiter.take('a', 2)).toMatchObject({ allowed: true, limit: 3, remaining: 1, reset: 600 })
  expect(limiter.take('a', 2)).toMatchObject({ allowed: false, remaining: 1, retryAfter: 600 })
  expect(onEvent.mock.calls).toEqual([[{ type: 'refuse', key: 'a', retryAfter: 600 }]])
  expect(() => limiter.take('a', 4)).toThrow('weight must be at most 3')
})

it('tightens with health, down to minShare', () => {
  const admitted = [1, 0.5, 0, NaN].map((health) =>
    burst(tokenBucket({ limit: 20, health: () => health, clock: clockAt() }), 30),
  )
  expect(admitted).toEqual([20, 10, 2, 2])
})

it('keeps to maxKeys under a million keys, and remembers a busy one', () => {
  const limiter = fixedWindow({ limit: 1, maxKeys: 1000, clock: clockAt() })
  let admitted = 0
  for (let key = 0; key < 1e6; key++) {
    limiter.take(`${key}`)
    if (key % 500 === 0 && limiter.take('busy').allowed) admitted++
  }
  expect([admitted, limiter.peek('999500').remaining, limiter.peek('998000').remaining]).toEqual([
    1, 0, 1,
  ])
})

describe.each(Object.keys(models))('%s', (name) => {
  it('is neither freed nor locked by a clock that is set back', () => {
    const clock = clockAt(1e9)
    const limiter = models[name]({ limit: 1, clock })
    limiter.take()
    clock.time = 0
    expect(limiter.take().allowed).toBe(false)
    clock.time = 1000
    expect(limiter.take().allowed).toBe(true)
  })

  it('never admits over its limit, and its retryAfter is exact', () => {
    const step = fc.tuple(fc.nat(250), fc.integer({ min: 1, max: 3 }))
    const property = fc.property(fc.array(step, { size: 'medium' }), (steps) => {
      const clock = clockAt()
      const limiter = models[name]({ limit: 6, clock })
      const admitted = []
      for (const [gap, weight] of steps) {
        clock.time += gap
        const { allowed, retryAfter } = limiter.take('key', weight)
        if (!allowed) {
          clock.time += retryAfter - 2
          if (retryAfter > 2) expect(limiter.peek('key', weight).allowed).toBe(false)
          clock.time += 2
          expect(limiter.take('key', weight).allowed).toBe(true)
        }
        admitted.push({ at: clock.time, weight })
        let total = 0
        for (const { at, weight } of admitted.toReversed()) {
          total += weight
          const span = clock.time - at
          if (name === 'slidingWindow' && span >= 1000) break
          if (name === 'fixedWindow' && at < clock.time - (clock.time % 1000)) break
          expect(total).toBeLessThanOrEqual(6 + (name.endsWith('Bucket') ? span * 0.006 + 1e-6 : 0))
        }
      }
    })
    return fc.assert(property, { ...seeded, numRuns: 40 })
  })
})

describe('layered', () => {
  const clock = clockAt()

  it('spends from all layers or none, and names the one that refused', () => {
    const total = fixedWindow({ limit: 3, clock })
    const limiter = layered({
      user: { limiter: fixedWindow({ limit: 2, clock }), key: (user) => user },
      total: { limiter: total },
    })
    expect([burst(limiter, 9, 'a'), total.peek().remaining]).toEqual([2, 1])
    expect(limiter.take('a')).toMatchObject({ allowed: false, scope: 'user' })
    expect(burst(limiter, 9, 'b')).toBe(1)
    expect(limiter.take('b')).toMatchObject({
      scope: 'total',
      layers: [{ remaining: 1 }, { remaining: 0 }],
    })
  })

  it('skips a layer without a key, and slows at a soft one', () => {
    const limiter = layered({
      soft: { limiter: fixedWindow({ limit: 1, clock }), soft: true, maxDelay: 200 },
      none: { limiter: fixedWindow({ limit: 1, clock }), key: () => undefined },
    })
    expect([limiter.take(), limiter.take()]).toMatchObject([
      { delay: 0 },
      { allowed: true, delay: 200 },
    ])
  })
})
