import { failure } from '@seawall/test-support'
import { expect, it } from 'vitest'
import { createClient, isApiError } from '../index.ts'
import { again, onEveryTransport } from '../../test/transports.ts'

onEveryTransport('failures', (connect, transport) => {
  it.each([
    [400, 'validation'],
    [401, 'unauthorized'],
    [403, 'forbidden'],
    [404, 'not-found'],
    [409, 'conflict'],
    [418, 'client'],
    [422, 'validation'],
    [429, 'rate-limited'],
    [500, 'server'],
  ])('gives an empty %i the kind %s', async (status, kind) => {
    const { api } = await connect({ status })
    const error = await failure(api.get('/'))
    expect(isApiError(error)).toBe(true)
    expect(error).toMatchObject({ status, kind, code: 'UNKNOWN_ERROR', fieldErrors: {} })
    expect(error.message).toContain(`${status}`)
  })

  it('keeps markup out of the message', async () => {
    const { api } = await connect({
      status: 502,
      headers: { 'content-type': 'text/html' },
      text: '<h1>Bad Gateway</h1>',
    })
    expect(await failure(api.get('/'))).toMatchObject({
      kind: 'server',
      message: 'The request failed with status 502.',
    })
  })

  it.each(['blob', 'arrayBuffer', 'text', 'stream'])(
    'decodes the error of a %s download',
    async (responseType) => {
      const json = { title: 'Too wide', status: 400 }
      const { api } = await connect({
        status: 400,
        json,
        headers: { 'content-type': 'application/problem+json' },
      })
      const error = await failure(api.get('/', { responseType }))
      expect([error.data, error.problem]).toEqual([json, { type: 'about:blank', ...json }])
    },
  )

  it('reports a server that cannot be reached', async () => {
    const error = await failure(createClient({ transport }).get('http://127.0.0.1:1/'))
    expect(error).toMatchObject({ kind: 'network', status: 0, code: 'NETWORK_ERROR' })
    expect(error.message).toMatch(/connection/)
  })

  it.each(['hang', 'stall'])('times out on a %s, also beside a signal', async (fault) => {
    const { api } = await connect({ fault, json: { items: [1, 2, 3] } })
    const error = await failure(api.get('/', { timeout: 80, signal: new AbortController().signal }))
    expect(error).toMatchObject({ kind: 'timeout', code: 'TIMEOUT', status: 0 })
    expect(error.message).toMatch(/timeout of 80 ms.*connection/)
  })

  it('limits the first byte apart from the whole answer', async () => {
    const { api } = await connect([{ fault: 'hang' }], { timeout: false })
    expect((await failure(api.get('/', { firstByteTimeout: 50 }))).message).toContain(
      'firstByteTimeout',
    )
  })

  it('ends the whole call at its deadline, even while an interceptor waits', async () => {
    const { api } = await connect({}, { deadline: 30, interceptors: [() => new Promise(() => {})] })
    expect(await failure(api.get('/'))).toMatchObject({
      kind: 'timeout',
      message: expect.stringMatching(/deadline/),
    })
  })

  it('treats an option given as undefined as absent', async () => {
    const { api } = await connect({ fault: 'hang' }, { timeout: 40 })
    expect((await failure(api.get('/', { timeout: undefined, transport: undefined }))).kind).toBe(
      'timeout',
    )
  })

  it('rejects a cancelled call, and sends none that was cancelled before', async () => {
    const { api, server } = await connect({ fault: 'hang' })
    const controller = new AbortController()
    const call = failure(api.post('/', {}, { signal: controller.signal }))
    await expect.poll(server.received).toHaveLength(1)
    controller.abort()
    expect(await call).toMatchObject({ kind: 'aborted', outcomeUnknown: true })
    const late = await failure(api.post('/', {}, { signal: controller.signal }))
    expect(late).toMatchObject({ kind: 'aborted', outcomeUnknown: false })
    expect(await server.received()).toHaveLength(1)
  })

  it("lets the caller's signal end a stream after the call has resolved", async () => {
    const { api } = await connect({
      fault: 'stall',
      text: 'x'.repeat(4096),
      headers: { 'content-type': 'text/event-stream' },
    })
    const controller = new AbortController()
    const stream = await api.get('/', { responseType: 'stream', signal: controller.signal })
    const reading = failure(new Response(stream).text())
    controller.abort()
    expect(await reading).toBeInstanceOf(Error)
  })

  it.each([
    ['post', [{ fault: 'cut', json: { id: 1 } }], true],
    ['post', [{ status: 504 }], true],
    ['post', [{ fault: 'cut', json: { id: 1 } }, { status: 429 }], true],
    ['post', [{ status: 422 }], false],
    ['post', [{ status: 503, headers: { 'retry-after': '1' } }], false],
    ['get', [{ fault: 'cut', json: { id: 1 } }], false],
  ])('after a %s that meets %j, outcomeUnknown is %s', async (method, replies, outcomeUnknown) => {
    const { api } = await connect(replies, { interceptors: [again] })
    expect(await failure(api[method]('/'))).toMatchObject({ outcomeUnknown })
  })
})
