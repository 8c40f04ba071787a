import { failure } from '@seawall/test-support'
import { expect, it } from 'vitest'
import { inBrowser, isOldestAxios, onEveryTransport } from '../../test/transports.ts'
import { wrapFetch } from '../index.ts'

onEveryTransport('a write that is redirected', (connect, transport) => {
  const hidesStatus = inBrowser || isOldestAxios(transport)
  const redirect = (status, to, replies) =>
    connect({
      paths: { '/comments': [{ status, headers: { location: `{url}${to}` } }], [to]: replies },
    })

  it.each([
    [301, []],
    [301, { count: 1, results: [{ id: 1 }] }],
    [302, [{ id: 1 }]],
  ])('is refused when a %i to a slash makes a GET of it, which finds %j', async (status, json) => {
    const { api } = await redirect(status, '/comments/', [{ json }])
    expect(await failure(api.post('/comments', { text: 'a' }))).toMatchObject({
      kind: 'setup',
      code: 'REDIRECTED_WRITE',
      message: expect.stringMatching(/POST into a GET.*\/comments\//),
      outcomeUnknown: hidesStatus,
    })
  })

  it.skipIf(hidesStatus)('is refused at any 301, where the status can be seen', async () => {
    const { api, server } = await redirect(301, '/v2?key=SECRET', [{ json: {} }])
    const error = await failure(api.post('/comments', {}))
    expect(error.code).toBe('REDIRECTED_WRITE')
    expect(error.message).not.toContain('SECRET')
    expect(await server.received()).toHaveLength(1)
  })

  it.each([
    [307, '/comments/', [{ json: ['found'] }, { status: 405 }]],
    [308, '/comments/', [{ json: ['made'] }, { json: ['old', 'made'] }]],
    [307, '/comments/', [{ json: { id: 1 } }]],
    [302, '/comments/1', [{ json: { id: 1 } }]],
    [303, '/all', [{ json: [1] }]],
  ])('succeeds through a %i to %s', async (status, to, replies) => {
    const { api } = await redirect(status, to, replies)
    expect(await api.post('/comments', {})).toEqual(replies[0].json)
  })

  it('is followed as fetch would, on request and under wrapFetch', async () => {
    const { api, server } = await redirect(301, '/comments/', [{ json: [] }])
    expect(await api.post('/comments', {}, { fetchOptions: { redirect: 'follow' } })).toEqual([])
    expect((await wrapFetch([])(`${server.url}/comments`, { method: 'POST' })).status).toBe(200)
  })

  it.each([
    ['POST', 303, '/result', 404, true],
    ['POST', 302, '/result', 403, true],
    ['DELETE', 302, '/result', 404, true],
    ['POST', 307, '/comments/', 422, false],
    ['POST', 307, '/v2', 422, hidesStatus],
    ['GET', 303, '/result', 404, false],
  ])('%s, %i to %s, then %i has outcomeUnknown %s', async (method, code, to, status, unknown) => {
    const { api } = await redirect(code, to, [{ status }])
    expect(await failure(api.request({ method, url: '/comments' }))).toMatchObject({
      status,
      outcomeUnknown: unknown,
    })
  })
})
