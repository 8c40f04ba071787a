import { failure } from '@seawall/test-support'
import { expect, it } from 'vitest'
import { withFaults } from '../testing.ts'
import { onBothTransports, times } from '../../test/connect.ts'

onBothTransports('withFaults', (connect) => {
  it('injects faults that look real', async () => {
    const faults = [
      { type: 'offline', times: 1 },
      { type: 'cut', times: 1 },
      { type: 'hang', times: 1 },
      { type: 429, headers: { 'retry-after': '7' }, times: 1 },
    ]
    const { api, count } = await connect({ json: 'ok' }, [withFaults({ faults })])
    const errors = []
    for (const { type } of faults)
      errors.push(await failure(api.post('/', {}, { timeout: type === 'hang' ? 10 : undefined })))
    expect(errors).toMatchObject([
      { kind: 'network', outcomeUnknown: false },
      { kind: 'network', outcomeUnknown: true },
      { kind: 'timeout' },
      { retryAfter: 7000 },
    ])
    expect([await count(), await api.get('/')]).toEqual([1, 'ok'])
  })

  it('injects the same faults for the same seed, at about their rate', async () => {
    async function run(seed) {
      const { api } = await connect({}, [
        withFaults({ seed, faults: [{ type: 503, rate: 0.3 }, { type: 200 }] }),
      ])
      return Promise.all(
        times(500, () =>
          api.get('/').then(
            () => 0,
            () => 1,
          ),
        ),
      )
    }
    const first = await run(5)
    expect(await run(5)).toEqual(first)
    expect(await run(6)).not.toEqual(first)
    expect(first.filter(Boolean).length / 500).toBeCloseTo(0.3, 1)
  })
})
