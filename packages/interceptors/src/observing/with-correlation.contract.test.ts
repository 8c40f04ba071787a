import { failure } from '@seawall/test-support'
import { expect, it } from 'vitest'
import { recommended, withCorrelation } from '../index.ts'
import { inBrowser, onBothTransports } from '../../test/connect.ts'

const retry = { attempts: 3, base: 0 }

onBothTransports('withCorrelation', (connect) => {
  it('sends one correlation id with every attempt, and puts it on the error', async () => {
    const { api, server, sent } = await connect(
      { status: 500, headers: { 'x-request-id': 'theirs' } },
      [],
    )
    const traced = api.extend({
      interceptors: recommended({ retry, correlation: { origins: [server.url] } }),
    })
    const { correlationId } = await failure(traced.get('/'))
    await failure(traced.post('/', {}, { correlationId: 'action-1' }))
    expect((await failure(traced.post('/', {}, { correlationId: false }))).correlationId).toBe(
      'theirs',
    )
    expect(await sent('x-correlation-id')).toEqual([
      correlationId,
      correlationId,
      correlationId,
      'action-1',
      undefined,
    ])
  })

  it("sends a correlation id beyond the page's origin only from a server", async () => {
    const { api, sent } = await connect({}, [withCorrelation()])
    await api.get('/')
    expect(await sent('x-correlation-id')).toEqual([inBrowser ? undefined : expect.any(String)])
  })
})
