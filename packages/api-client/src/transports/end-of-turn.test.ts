import { MockAgent, fetch as undiciFetch } from 'undici'
import { describe, expect, it } from 'vitest'
import { listen } from '../../test/servers.ts'
import { createClient, fetchTransport } from '../index.ts'
import { nodeTransport } from '../node.ts'

describe.each([
  ['fetchTransport', fetchTransport],
  ['nodeTransport', nodeTransport],
])('%s', (_, createTransport) => {
  it('sends a call that follows an answer on the same connection', async () => {
    const sockets = new Set()
    const { url } = await listen((request, response) => {
      sockets.add(request.socket)
      response.end('ok')
    })
    const api = createClient({ transport: createTransport() })
    for (let call = 0; call < 4; call++) await api.get(url)
    expect(sockets.size).toBe(1)
  })
})

describe('an answer from a mock, which a test on a fake clock does not wait for', () => {
  const url = 'http://127.0.0.1:1234/tea'
  function mockAgent() {
    const agent = new MockAgent()
    agent.disableNetConnect()
    agent.get('http://127.0.0.1:1234').intercept({ path: '/tea' }).reply(200, 'ok')
    return agent
  }
  const dated = { headers: { date: new Date().toUTCString() } }

  it.each([
    ['a stub of fetch', () => fetchTransport(async () => new Response('ok', dated))],
    [
      'a MockAgent under fetch',
      () => fetchTransport((to, init) => undiciFetch(to, { ...init, dispatcher: mockAgent() })),
    ],
    ['a MockAgent under nodeTransport', () => nodeTransport({ dispatcher: mockAgent() })],
  ])('comes within one turn from %s', async (_, createTransport) => {
    let hasTurned = false
    setImmediate(() => (hasTurned = true))
    expect(await createClient({ transport: createTransport() }).get(url)).toBe('ok')
    expect(hasTurned).toBe(false)
  })
})
