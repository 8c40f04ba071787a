import { expect, it } from 'vitest'
import { sampleOrder } from '../src/contract/index.ts'
import { guest, sandboxed, useServer } from './browser.ts'

const server = await useServer()

async function pendingOrder(settleAfter) {
  const page = await guest(server)
  await page.storm({ settings: { payment: 'pending', settleAfter } })
  const { id } = (await page.post('orders', sampleOrder)).data
  const { reference } = (await page.post('harborpay/charges', { orderId: id })).data
  return { page, reference, path: `orders/${id}/events` }
}

const statusesIn = (text) =>
  [...text.matchAll(/^data: (.*)$/gm)].map(([, data]) => JSON.parse(data).status)

it('sends a payment as it is and as it changes, and goes on after Last-Event-ID', async () => {
  const { page, reference, path } = await pendingOrder(1500)
  const [whole, resumed] = await Promise.all([
    page.get(path),
    page.get(path, { 'last-event-id': `pending:${reference}` }),
  ])
  expect(whole.headers['content-type']).toBe('text/event-stream')
  expect(whole.data).toContain(`id: pending:${reference}\n`)
  expect(statusesIn(whole.data)).toEqual(['pending', 'paid'])
  expect(statusesIn(resumed.data)).toEqual(['paid'])
})

it('tells nobody else of an order', async () => {
  const { path } = await pendingOrder(0)
  expect((await sandboxed(server).get(path)).status).toBe(401)
  expect((await (await guest(server)).get(path)).status).toBe(404)
})

it('a restart cuts an open stream and drops new requests, for its own sandbox alone', async () => {
  const { page, path } = await pendingOrder(30_000)
  const stream = page.get(path)
  await expect.poll(async () => (await page.read('storm/requests')).at(-1).url).toContain('/events')

  expect((await page.post('storm/restart')).status).toBe(204)
  await expect(page.get('health')).rejects.toThrow('fetch failed')
  expect((await stream).isCut).toBe(true)
  expect((await sandboxed(server).get('products')).status).toBe(200)
  const statusNow = () => page.get('orders').then(({ status }) => status, String)
  await expect.poll(statusNow, { timeout: 10_000 }).toBe(200)
})
