import { startRedis } from '@seawall/test-support/node'
import { describe, expect, it, onTestFinished } from 'vitest'
import { demoApiKeys, sampleOrder } from '../src/contract/index.ts'
import { guest, sandboxed, useServer, visitor } from './browser.ts'
import { startDemoApi } from './start.ts'

const server = await useServer()

describe('faults', () => {
  it('reach one visitor and one dependency', async () => {
    const page = visitor(server)
    await page.storm({
      faults: { '*': { throttleRate: 1, retryAfter: 7 }, products: { failRate: 1 }, lab: {} },
    })
    const answers = await Promise.all(
      ['products', 'flags', 'lab/echo', 'health'].map((path) => page.get(path)),
    )
    expect(answers.map(({ status }) => status)).toEqual([503, 429, 200, 200])
    expect(answers[1].headers['retry-after']).toBe('7')
    expect((await visitor(server).get('products')).status).toBe(200)
    await page.send('DELETE', 'storm')
    expect((await page.get('products')).status).toBe(200)
  })

  it('fail a script element by status alone', async () => {
    const page = visitor(server)
    await page.storm({ faults: { vendor: { failRate: 1 } } })
    const { status, headers, data } = await page.get('vendor/chat.js', {
      'sec-fetch-dest': 'script',
    })
    expect([status, headers['content-type'], data]).toEqual([503, 'text/javascript', ''])
  })

  it('follow a script, and are listed with no credential', async () => {
    const page = await guest(server)
    const lab = [
      { method: 'post', status: 500 },
      { status: 200, body: [1] },
      { fault: 'html' },
      { status: 403, headers: { 'x-ratelimit-remaining': '0' } },
    ]
    await page.storm({ scripts: { lab } })
    expect(await page.read('lab/echo')).toEqual([1])
    expect(await page.read('lab/echo')).toContain('<h1>')
    expect((await page.get('lab/echo')).headers['x-ratelimit-remaining']).toBe('0')
    expect((await page.read('lab/echo/a%2Fb')).url).toBe('/api/lab/echo/a%2Fb')
    await page.post('lab/echo')
    const seen = await page.read('storm/requests')
    expect(seen.map(({ status }) => status)).toEqual([200, 200, 200, 403, 200, 500])
    expect(seen[0].cookiesSet.join()).toContain('HttpOnly; SameSite=Strict')
    expect(seen[1].headers.authorization).toMatch(/^Bearer #\w{8}$/)
    const shown = JSON.stringify([seen, await page.read('ops/logs')])
    for (const secret of [page.token, page.sandbox, ...page.cookies.values()])
      expect(shown).not.toContain(secret)
  })

  it('hang before the headers, or stall after them, until the caller leaves', async () => {
    const page = sandboxed(server)
    await page.storm({ scripts: { lab: [{ fault: 'stall' }, { fault: 'hang' }] } })
    const controller = new AbortController()
    const call = () => fetch(`${server.url}/api/lab/echo?sandbox=${page.sandbox}`, controller)
    const pending = Promise.allSettled([(await call()).text(), call()])
    await expect
      .poll(() => page.read('storm/requests'))
      .toMatchObject([{ outcome: 'running' }, { inFlight: 2 }])
    controller.abort()
    expect((await pending).map(({ status }) => status)).toEqual(['rejected', 'rejected'])
    await expect
      .poll(() => page.read('storm/requests'))
      .toMatchObject([{ outcome: 'cut' }, { outcome: 'abandoned' }])
  })

  it('are refused when they make no sense', async () => {
    const page = sandboxed(server)
    for (const storm of [
      { faults: { nope: {} } },
      { faults: { lab: { failRate: 2 } } },
      { scripts: { lab: [{ headers: { 'set-cookie': 'a=b' } }] } },
    ]) {
      expect((await page.storm(storm)).status).toBe(400)
    }
    expect((await page.get('health', { 'x-sandbox': 'short' })).data.code).toBe('BAD_SANDBOX')
  })

  it('include a read-only mode, and work stops at its deadline', async () => {
    const page = await guest(server)
    await page.storm({ settings: { readOnly: true } })
    expect((await page.post('orders', sampleOrder)).data.code).toBe('READ_ONLY')
    expect(await page.get('products')).toMatchObject({
      status: 200,
      headers: { 'x-service-mode': 'read-only' },
    })
    expect((await page.get('lab/work?ms=9000', { 'x-request-timeout': '100' })).status).toBe(504)
    expect((await page.read('storm/counters')).worked).toBeLessThanOrEqual(150)
  })
})

describe('limits', () => {
  async function tight(settings?, page = sandboxed(server)) {
    await page.storm({ settings: { limits: 'tight', ...settings } })
    return page
  }

  it.each([
    ['route', 2, 'lab/costly', {}, {}],
    ['new-key', 3, 'lab/echo', { 'x-api-key': demoApiKeys.new }, {}],
    ['capacity', 3, 'lab/echo', {}, { health: 0.1 }],
  ])('refuse by %s after %i, and say so', async (scope, limit, path, headers, settings) => {
    const page = await tight(settings)
    expect(await page.statuses(limit, path, headers)).toEqual(Array(limit).fill(200))
    const refusal = await page.get(path, headers)
    expect(refusal.data).toMatchObject({
      status: 429,
      scope,
      retryAfter: Number(refusal.headers['retry-after']),
    })
    expect(refusal.headers.ratelimit).toMatch(new RegExp(`^"${scope}";r=0;t=\\d+$`))
    expect(await page.read('limits')).toContainEqual(
      expect.objectContaining({ scope: 'quota', limit: 60 }),
    )
  })

  it('keep a share for critical routes', async () => {
    const page = await tight({ health: 0 }, await guest(server))
    expect([...(await page.statuses(4, 'products')), (await page.get('orders')).status]).toEqual([
      200, 200, 200, 429, 200,
    ])
  })

  it('cap what is under way at once', async () => {
    const page = await tight()
    const controller = new AbortController()
    for (const value of [1, 2])
      fetch(
        `${server.url}/api/lab/work?ms=10000&value=${value}&sandbox=${page.sandbox}`,
        controller,
      ).catch(String)
    await expect.poll(() => page.read('storm/requests')).toHaveLength(2)
    expect((await page.read('lab/work')).scope).toBe('concurrency')
    controller.abort()
  })

  it('are scaled by LIMIT_SCALE, and shared through REDIS_URL', async () => {
    const redis = await startRedis()
    const pair = await Promise.all(
      [1, 2].map(() => startDemoApi({ REDIS_URL: redis.url, LIMIT_SCALE: '0.02' })),
    )
    onTestFinished(() => Promise.all([redis.stop(), ...pair.map((one) => one.close())]))
    const sandbox = crypto.randomUUID()
    const [first, second] = pair.map((one) => visitor(one, { sandbox }))
    expect([await first.statuses(2, 'lab/costly'), await second.statuses(1, 'lab/costly')]).toEqual(
      [[200, 200], [429]],
    )
  })
})

describe('errors', () => {
  const page = sandboxed(server)

  it('give the caller a reference, and the operator the cause', async () => {
    const { data, headers } = await page.get('lab/crash')
    expect(headers['content-type']).toContain('application/problem+json')
    expect(JSON.stringify(data)).not.toMatch(/supplier|sql/i)
    await expect.poll(server.output).toMatch(new RegExp(`${data.correlationId}.*supplier_prices`))
    expect((await page.read('lab/leaky-crash')).detail).toContain('supplier_prices')
  })

  it('are problem details for any bad request', async () => {
    const json = { 'content-type': 'application/json' }
    const answers = [
      await page.get('nothing'),
      await page.get('products/%zz'),
      await page.post('lab/echo', '{', json),
      await page.post('lab/echo', `"${'a'.repeat(110_000)}"`, json),
      await page.send('PUT', 'lab/snake-case', { displayName: 'x' }),
      await page.post('lab/echo', {}, { origin: 'null' }),
    ]
    expect(answers.map(({ data }) => data.status)).toEqual([404, 400, 400, 413, 400, 403])
  })

  it('meet a write from another site', async () => {
    const { data } = await page.post('lab/cross-site', {}, { origin: server.url })
    expect(data).toMatchObject([403, 403, 200].map((status) => ({ status, allowOrigin: null })))
  })
})
