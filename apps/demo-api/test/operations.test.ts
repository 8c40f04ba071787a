import { describe, expect, it } from 'vitest'
import { defaultFlags, sampleOrder } from '../src/contract/index.ts'
import { guest, sandboxed, useServer } from './browser.ts'

const server = await useServer()

describe('operations', () => {
  it('turn real failures into an alert, an incident and a status', async () => {
    const page = sandboxed(server)
    await page.storm({ faults: { harborpay: { failRate: 1 } } })
    const payments = async () => {
      await page.get('harborpay/availability')
      return (await page.read('status')).components.find(({ name }) => name === 'payments')
    }
    await expect
      .poll(() => payments().then(() => page.read('ops/metrics')))
      .toHaveProperty('alerts.0')
    expect(await payments()).toMatchObject({ state: 'degraded', affected: ['harborpay'] })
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

  it('show every part as down with no call made, and as working once all is calm', async () => {
    const page = sandboxed(server)
    const states = async () =>
      new Set((await page.read('status')).components.map(({ state }) => state))
    await page.storm({ faults: { '*': { failRate: 1 } } })
    expect(await states()).toEqual(new Set(['outage']))
    await page.send('DELETE', 'storm')
    expect(await states()).toEqual(new Set(['operational']))
  })

  it('show what only calls reveal, and clear it although no call follows', async () => {
    const page = sandboxed(server)
    await page.post('telemetry/signals', [{ dependency: 'products', breaker: 'open' }])
    await page.storm({ scripts: { products: [{ status: 503, times: 100_000 }] } })
    await expect
      .poll(() => page.get('products').then(() => page.read('status')))
      .toMatchObject({ state: 'outage' })
    await page.send('DELETE', 'storm')
    await expect.poll(() => page.read('status')).toMatchObject({ state: 'operational' })
  })

  it('keep the notice and the flags through a restart', async () => {
    const page = sandboxed(server)
    await page.signIn('admin')
    await page.send('PATCH', 'ops/flags', { chat: false })
    await page.send('PUT', 'admin/notice', { text: 'Closed on Monday' })
    await page.send('PATCH', 'ops/flags', { reviews: { rollout: 10 } })
    await server.restart()
    await expect.poll(() => page.read('notices/current')).toEqual({ text: 'Closed on Monday' })
    expect(await page.read('flags')).toEqual({
      ...defaultFlags,
      chat: false,
      reviews: { rollout: 10 },
    })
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
