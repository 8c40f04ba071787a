import { once } from 'node:events'
import { createServer } from 'node:net'
import { failure } from '@seawall/test-support'
import { expect, it, onTestFinished } from 'vitest'
import { listen } from '../../test/servers.ts'
import { listenWithTls } from '../../test/tls.ts'
import { onEveryTransport } from '../../test/transports.ts'
import { createClient } from '../index.ts'
import { networkError } from './network-error.ts'

const coded = (code, more) => Object.assign(new Error('failed'), { code }, more)

it.each([
  [coded('ENOTFOUND'), true],
  [new TypeError('fetch failed', { cause: coded('UND_ERR_CONNECT_TIMEOUT') }), true],
  [coded('ETIMEDOUT', { syscall: 'connect' }), true],
  [new AggregateError([coded('ENETUNREACH', { syscall: 'connect' }), coded('ECONNREFUSED')]), true],
  [coded('ETIMEDOUT', { syscall: 'read' }), undefined],
  [coded('ECONNRESET'), undefined],
  [coded('ERR_SSL_DECRYPTION_FAILED_OR_BAD_RECORD_MAC'), undefined],
  [new TypeError('Failed to fetch'), undefined],
  [undefined, undefined],
])('knows whether a request may have left (%#)', (error, unsent) => {
  expect(networkError(error).unsent).toBe(unsent)
})

onEveryTransport('the cause of a missing answer', (_, transport) => {
  const post = (url, options) => failure(createClient({ transport }).post(url, {}, options))

  it('names a bad certificate', async () => {
    const error = await post((await listenWithTls()).url)
    expect(error).toMatchObject({ unsent: true, permanent: true, outcomeUnknown: false })
    expect(error.message).toMatch(/certificate.*SELF_SIGNED/)
  })

  it('names a handshake with a server that speaks no TLS, or hangs up', async () => {
    const plain = await listen((_, response) => response.end())
    const rude = createServer((socket) => socket.once('data', () => socket.end()))
    await once(rude.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => rude.close())
    for (const url of [
      plain.url.replace('http', 'https'),
      `https://127.0.0.1:${rude.address().port}`,
    ]) {
      const error = await post(url)
      expect(error).toMatchObject({
        message: 'The TLS handshake failed.',
        unsent: true,
        outcomeUnknown: false,
      })
    }
  })

  it('names broken compression', async () => {
    const { url } = await listen((_, response) =>
      response.setHeader('content-encoding', 'gzip').end('plain text'),
    )
    expect(await post(url)).toMatchObject({
      permanent: true,
      message: expect.stringMatching(/Content-Encoding/),
    })
  })
})

it('tells an option that fetch refuses from a dead network', async () => {
  const { url, received } = await listen((_, response) => response.end())
  const api = createClient()
  for (const options of [
    { method: 'TRACE' },
    { fetchOptions: { cache: 'never' } },
    { headers: { upgrade: 'h2' } },
  ]) {
    expect((await failure(api.request({ url, ...options }))).kind).toBe('setup')
  }
  expect(received).toEqual([])
})
