import { once } from 'node:events'
import { expect, test } from 'vitest'
import { json } from '../answers.ts'

/** Enough that no browser waits for more to guess the type. */
function startAnswer(response) {
  response.writeHead(200, { 'content-type': 'application/json', 'content-length': 10_000 })
  return new Promise((resolve) => response.write(`["${'x'.repeat(5000)}`, resolve))
}

export function limits(open) {
  test.each(['fetch', 'XHR'])('an abort ends a call by %s, and its connection', async (way) => {
    const arrived = Promise.withResolvers()
    const tab = await open((request, response) => {
      request.resume()
      arrived.resolve({ closed: once(response, 'close') })
    })
    await tab.run((kit, way) => {
      kit.controller = new AbortController()
      const onUploadProgress = way === 'XHR' ? () => {} : undefined
      const options = { signal: kit.controller.signal, onUploadProgress }
      kit.call = kit.failure(kit.api.post('/orders', { id: 1 }, options))
    }, way)
    const { closed } = await arrived.promise
    const error = await tab.run((kit) => (kit.controller.abort(), kit.call))
    expect(error).toMatchObject({ kind: 'aborted', outcomeUnknown: true })
    await closed
  })

  test('every time limit ends a call that stalls', async () => {
    const tab = await open(({ url }, response) => url.includes('body') && startAnswer(response))
    const kinds = await tab.run(async ({ api, failure }) => {
      const errors = await Promise.all(
        [
          api.get('/head/1', { timeout: 300 }),
          api.get('/head/2', { firstByteTimeout: 300 }),
          api.get('/body/1', { timeout: 300, signal: new AbortController().signal }),
          api.get('/body/2', { idleTimeout: 300 }),
          api.get('/body/3', { deadline: 300 }),
          api.post('/body/4', 'a', { timeout: 300, onUploadProgress() {} }),
        ].map(failure),
      )
      return errors.map(({ kind }) => kind)
    })
    expect(kinds).toEqual(Array(6).fill('timeout'))
  })

  test('a body that is cut is a network error, and the write is not sent again', async () => {
    let posts = 0
    const tab = await open(async (request, response) => {
      posts += 1
      await once(request.resume(), 'end')
      await startAnswer(response)
      response.socket.end()
    })
    const errors = await tab.run(async ({ api, failure, recommended }) => {
      const client = api.extend({ interceptors: recommended({ idempotency: false }) })
      return [
        await failure(client.post('/orders', {})),
        await failure(client.post('/orders', {}, { onUploadProgress() {} })),
      ]
    })
    expect(errors).toMatchObject(Array(2).fill({ kind: 'network', outcomeUnknown: true }))
    expect(posts).toBe(2)
  })

  test('a read gets through after a 503', async () => {
    const statuses = [503, 200]
    const tab = await open((_, response) => json(response, 'fine', statuses.shift()))
    const data = await tab.run(({ api, recommended }) =>
      api.extend({ interceptors: recommended() }).get('/flaky'),
    )
    expect([data, statuses]).toEqual(['fine', []])
  })
}
