import { failure } from '@seawall/test-support'
import { expect, it } from 'vitest'
import { recommended, withEnvelope } from '../index.ts'
import { onBothTransports } from '../../test/connect.ts'

const retry = { attempts: 3, base: 0 }

onBothTransports('withEnvelope', (connect) => {
  it('makes errors of failures that come as 200, and unwraps successes', async () => {
    const replies = [
      { error: true, message: 'No stock', code: 'NO_STOCK' },
      { success: false, status: 503 },
      { success: true, data: [1] },
      { data: [1], total: 1 },
      { error: true },
    ]
    const { api } = await connect(
      replies.map((json) => ({ json })),
      recommended({ retry, perAttempt: [withEnvelope()] }),
    )
    expect(await failure(api.get('/'))).toMatchObject({
      kind: 'client',
      status: 200,
      message: 'No stock',
      code: 'NO_STOCK',
    })
    expect([
      await api.get('/'),
      await api.get('/'),
      await api.get('/', { envelope: false }),
    ]).toEqual([[1], replies[3], replies[4]])
    expect((await failure(api.get('/'))).message).toBe('The server reported a failure.')
  })
})
