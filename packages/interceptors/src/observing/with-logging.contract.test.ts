import { expect, it, vi } from 'vitest'
import { recommended, withLogging } from '../index.ts'
import { onBothTransports } from '../../test/connect.ts'

const retry = { attempts: 3, base: 0 }

onBothTransports('withLogging', (connect) => {
  it('logs each attempt as a line and an event, with no secret', async () => {
    const log = { print: vi.fn(), onEvent: vi.fn() }
    const auth = { getToken: () => 'SECRET' }
    const { api } = await connect(
      [{ status: 503, json: { message: 'SECRET' } }, { json: 'SECRET' }],
      recommended({ auth, retry, correlation: false, perAttempt: [withLogging(log)] }),
    )
    await api.put(
      '/reset/{token}',
      { password: 'SECRET' },
      { path: { token: 'SECRET' }, query: { sig: 'SECRET' } },
    )
    expect(JSON.stringify([log.print.mock.calls, log.onEvent.mock.calls])).not.toContain('SECRET')
    expect(log.print.mock.calls[3][0]).toMatch(
      /^← PUT \S+\/reset\/\{token\}\?sig=… 200 \d+ ms \(retry 1\)$/,
    )
    expect(log.onEvent.mock.calls[1][0]).toMatchObject({
      level: 'error',
      event: 'http.failure',
      status: 503,
      category: 'server',
      retries: 0,
      firstByte: expect.any(Number),
    })
  })
})
