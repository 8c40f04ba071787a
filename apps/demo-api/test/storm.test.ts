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

describe('operations', () => {
  it('turn real failures into an alert, an incident and a status', async () => {
    const page = sandboxed(server)
    await page.storm({ faults: { harborpay: { failRate: 1 } } })
    const payments = async () => {
      await page.get('harborpay/availability')
      return (await page.read('status')).components.find(({ name }) => name === 'payments')
    }
    await expect.poll(payments).toMatchObject({ state: 'degraded', affected: ['harborpay'] })
    const { alerts, incidents } = await page.read('ops/metrics')
    expect((await page.read(alerts[0].logsUrl))[0]).toMatchObject({
      status: 503,
      severity: 'error',
    })
    await page.post(`ops/incidents/${incidents[0].id}/acknowledgement`)
    await page.send('DELETE', 'storm')
    await expect.poll(payments).toMatchObject({ state: 'operational' })
    expect((await page.read('ops/metrics')).incidents).toMatchObject([
      { timeToAcknowledge: expect.any(Number), timeToRecover: expect.any(Number) },
    ])
  })

  it('do not call the loss of one extra an outage', async () => {
    const page = sandboxed(server)
    await page.storm({ faults: { reviews: { failRate: 1 } } })
    const state = () => page.get('reviews?productId=tent').then(() => page.read('status'))
    await expect.poll(state).toMatchObject({ state: 'degraded' })
  })

  it('follow a correlation id from the browser through each hop', async () => {
    const page = await guest(server)
    await page.post('telemetry/logs', [
      { event: 'checkout', correlationId: 'c-1', password: 'hunter2' },
    ])
    await page.post('orders', sampleOrder, { 'x-correlation-id': 'c-1' })
    const lines = await page.read('ops/logs?correlationId=c-1')
    expect(lines.map(({ component }) => component)).toEqual([
      'browser:app',
      'inventory',
      'orders',
      'api',
    ])
    expect(JSON.stringify(lines)).not.toMatch(/hunter2|guest-/)
    expect(await sandboxed(server).read('ops/logs?correlationId=c-1')).toEqual([])
  })

  it('run synthetic checks under the standing faults', async () => {
    const page = sandboxed(server)
    expect((await page.post('ops/checks')).data).toMatchObject([{ ok: true }, { ok: true }])
    await page.storm({ faults: { orders: { failRate: 1 } } })
    const [reachability, purchase] = (await page.post('ops/checks')).data
    expect([reachability.ok, purchase.ok, purchase.steps.at(-1)]).toMatchObject([
      true,
      false,
      { name: 'order', status: 503 },
    ])
  })

  it('verify, deduplicate, order and quarantine webhooks', async () => {
    const page = sandboxed(server)
    const trials = [
      ['b', 2],
      ['a', 1, 'signature'],
      ['a', 1, 'timestamp'],
      ['a', 1, 'handler'],
      ['b', 2],
      ['c', 3, 'shape'],
    ]
    const states = []
    for (const [id, sequence, flaw] of trials) {
      const { headers, body } = (
        await page.post('lab/webhooks', { id, sequence, flaw, subject: 'pay-1' })
      ).data
      const { data } = await page.post('webhooks/payments', body, headers)
      states.push(data.state ?? data.status)
    }
    expect(states).toEqual(['waiting', 400, 400, 'quarantined', 'duplicate', 'quarantined'])
    await page.post('ops/webhooks/a/replay')
    expect((await page.read('ops/webhooks')).filter(({ order }) => order)).toMatchObject([
      { id: 'b', order: 2 },
      { id: 'a', order: 1 },
    ])
    expect(JSON.stringify(await page.read('ops/logs'))).not.toContain('payment.updated')
  })

  it('keep analytics once, with consent alone', async () => {
    const page = sandboxed(server)
    const track = async () =>
      (await page.post('analytics/events', [{ id: '1', name: 'view' }])).data
    const consent = (analytics, token = page.cookies.get('XSRF-TOKEN')) =>
      page.send('PUT', 'consent', { analytics, marketing: false }, { 'x-xsrf-token': token })
    expect((await track()).code).toBe('CONSENT_REQUIRED')
    expect((await consent(true, 'wrong')).data.code).toBe('CSRF_FAILED')
    await consent(true)
    expect([await track(), await track()]).toMatchObject([{ accepted: 1 }, { duplicates: 1 }])
    await consent(false)
    expect(await page.read('ops/analytics')).toEqual([])
  })

  it('take flags, vitals and signals', async () => {
    const page = sandboxed(server)
    await page.send('PATCH', 'ops/flags', { chat: false })
    expect((await page.read('ops/flags')).chat).toBe(false)
    expect([(await page.read('flags')).chat, (await sandboxed(server).read('flags')).chat]).toEqual(
      [false, true],
    )
    await page.post(
      'telemetry/vitals',
      [900, 80, 3000, 700].map((value) => ({ name: 'LCP', value })),
    )
    expect((await page.read('ops/vitals'))[0]).toEqual({
      name: 'LCP',
      samples: 4,
      p75: 900,
      budget: 2500,
    })
    await page.post('telemetry/signals', [
      { dependency: 'auth', count: 'retries', breaker: 'open' },
    ])
    expect((await page.read('ops/metrics')).dependencies[0]).toMatchObject({
      retries: 1,
      breaker: 'open',
    })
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
