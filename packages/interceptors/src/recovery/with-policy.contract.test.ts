import { bulkhead, timeout } from '@seawall/resilience'
import { failure } from '@seawall/test-support'
import { expect, it } from 'vitest'
import { withPolicy } from '../index.ts'
import { onBothTransports } from '../../test/connect.ts'

onBothTransports('withPolicy', (connect) => {
  it("runs calls under any policy, and makes ApiErrors of the policy's errors", async () => {
    const { api, server } = await connect({ gate: 'open' }, [
      withPolicy(bulkhead({ limit: 1, queue: 0 })),
    ])
    const first = api.get('/')
    expect(await failure(api.get('/'))).toMatchObject({
      name: 'ApiError',
      kind: 'unavailable',
      code: 'BULKHEAD_FULL',
    })
    const spared = api.get('/', { policy: false })
    await server.release('open')
    await Promise.all([first, spared])

    const slow = await connect({ fault: 'hang' }, [withPolicy(timeout(30))])
    expect(await failure(slow.api.post('/'))).toMatchObject({
      name: 'ApiError',
      kind: 'timeout',
      outcomeUnknown: true,
    })
  })
})
