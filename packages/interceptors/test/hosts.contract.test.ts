import { wrapFetch } from '@seawall/api-client'
import { attachToAxios } from '@seawall/api-client/axios'
import { failure, script } from '@seawall/test-support'
import axios from 'axios'
import { describe, expect, it } from 'vitest'
import {
  createSession,
  recommended,
  withCache,
  withCaseConversion,
  withEnvelope,
} from '../src/index.ts'
import { needs } from './connect.ts'

function attached(baseURL, interceptors) {
  const instance = axios.create({ baseURL })
  attachToAxios(instance, interceptors)
  return instance
}

const hosts = {
  attachToAxios(baseURL, interceptors) {
    const instance = attached(baseURL, interceptors)
    return (method, data, options) =>
      instance
        .request({ method, url: '/orders', data, ...options })
        .catch((error) => error.response ?? Promise.reject(error))
  },
  wrapFetch(baseURL, interceptors) {
    const send = wrapFetch(interceptors, undefined, { baseURL })
    return async (method, data, options) => {
      const response = await send(`${baseURL}/orders`, {
        method,
        body: JSON.stringify(data),
        ...options,
      })
      return { status: response.status, data: await response.json() }
    }
  },
}

describe.each(Object.keys(hosts))('under %s', (host) => {
  it('places an order through an expired token and two failures', async () => {
    const server = await script([
      needs('new'),
      { status: 503 },
      { status: 502 },
      needs('new', { status: 201, json: { id: 1 } }),
    ])
    const auth = createSession({
      name: crypto.randomUUID(),
      refresh: async () => ({ accessToken: 'new' }),
    })
    auth.signIn({ accessToken: 'old' })
    const send = hosts[host](server.url, recommended({ auth, retry: { base: 0 } }))
    expect(await send('POST', { qty: 1 }, { idempotencyKey: 'k' })).toMatchObject({
      status: 201,
      data: { id: 1 },
    })
    expect(
      (await server.received()).map(({ headers, body }) => headers['idempotency-key'] + body),
    ).toEqual(Array(4).fill('k{"qty":1}'))
  })

  it('gives the last answer when the retries run out, then opens the breaker', async () => {
    const server = await script({ status: 500, json: { code: 'DOWN' } })
    const send = hosts[host](
      server.url,
      recommended({ retry: { base: 0 }, breaker: { failures: 1 } }),
    )
    expect(await send('GET')).toMatchObject({ status: 500, data: { code: 'DOWN' } })
    expect((await failure(send('GET'))).code).toBe('CIRCUIT_OPEN')
    expect(await server.received()).toHaveLength(4)
  })

  it('shares, caches, unwraps and converts, unless the body is to stay unread', async () => {
    const json = { ok: true, data: { first_name: 'A' } }
    const server = await script({ json })
    const cache = withCache({ scope: 'public', ttl: 60_000 })
    const send = hosts[host](
      server.url,
      recommended({ cache, perCall: [withCaseConversion()], perAttempt: [withEnvelope()] }),
    )
    const answers = [...(await Promise.all([send('GET'), send('GET')])), await send('GET')]
    const isUnread = host === 'wrapFetch'
    expect(answers.map(({ data }) => data)).toEqual(
      Array(3).fill(isUnread ? json : { firstName: 'A' }),
    )
    expect(await server.received()).toHaveLength(isUnread ? 3 : 1)
  })
})

it('keeps the reads of two basic-auth users apart under axios', async () => {
  const server = await script({})
  const instance = attached(server.url, recommended())
  await Promise.all(
    ['a', 'b'].map((username) => instance.get('/', { auth: { username, password: 'é' } })),
  )
  expect((await server.received()).map(({ headers }) => headers.authorization).sort()).toEqual([
    'Basic YTrDqQ==',
    'Basic YjrDqQ==',
  ])
})
