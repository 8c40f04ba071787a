import { describe, expect, it } from 'vitest'
import { demoPassword, locales, sampleOrder } from '../src/contract/index.ts'
import { guest, sandboxed, useServer, visitor } from './browser.ts'

const server = await useServer()
const key = (value) => ({ 'idempotency-key': value })
const order = async (page) => (await page.post('orders', sampleOrder)).data

describe('the catalogue', () => {
  const page = sandboxed(server)
  const ids = async (query) => (await page.read(`products?${query}`)).items.map(({ id }) => id)

  it('pages, filters, searches and sorts', async () => {
    const { data, headers } = await page.get('products?sort=price')
    expect([data.total, data.items.length, data.items[0].price]).toEqual([
      24,
      12,
      { amount: '24.00', currency: 'USD' },
    ])
    expect(headers.link).toBe('</api/products?sort=price&page=2>; rel="next"')
    expect((await page.get('products?page=2')).headers.link).toBeUndefined()
    expect(await ids('category=bags&inStock=true&maxPrice=100')).toEqual(['dry-bag', 'duffel'])
    expect(await ids('locale=de&q=KUHLTASCHE')).toEqual(['cooler'])
    expect(await ids('locale=ko&q=나침반')).toEqual(['compass'])
    expect(await page.read('products?limit=51')).toMatchObject({
      status: 400,
      errors: [{ pointer: '#/limit' }],
    })
  })

  it('has texts of its own in each locale', async () => {
    const lists = await Promise.all(
      locales.map((locale) => page.read(`products?limit=50&locale=${locale}`)),
    )
    expect(
      new Set(
        lists.flatMap(({ items }) => items.flatMap(({ name, description }) => [name, description])),
      ).size,
    ).toBe(192)
  })

  it('answers 304 until the price changes', async () => {
    const own = sandboxed(server)
    const known = { 'if-none-match': (await own.get('products/tent')).headers.etag }
    expect((await own.get('products/tent', known)).status).toBe(304)
    await own.storm({ settings: { discount: 10 } })
    expect((await own.get('products/tent', known)).data.price.amount).toBe('296.10')
  })

  it('serves the widgets and a batch, and bad records on request', async () => {
    const own = sandboxed(server)
    expect(await own.read('stock?id=stove&id=none')).toMatchObject([{ stock: 3 }, null])
    expect(await own.read('recommendations?productId=tent')).toHaveLength(3)
    expect((await own.read('courier/estimates?productId=tent')).latest).toMatch(/^\d{4}-\d\d-\d\d$/)
    await own.storm({ settings: { badRecords: true } })
    expect((await own.read('reviews?productId=tent')).at(-1).html).toContain('onerror')
    expect((await own.read('products')).items.filter((item) => !item?.price?.amount)).toHaveLength(
      3,
    )
  })
})

describe('orders', () => {
  it('finds an order by its key, for its owner alone', async () => {
    const [page, other] = [await guest(server), await guest(server)]
    const { data: placed } = await page.post('orders', sampleOrder, key('first'))
    await order(page)
    expect((await page.get('orders?intent=first')).data).toMatchObject({
      items: [placed],
      total: 1,
    })
    expect((await page.get('orders?intent=unused')).data.items).toEqual([])
    expect((await other.get('orders?intent=first')).data.items).toEqual([])
  })

  it('reconciles a key: its order, or a refusal of every request that comes later', async () => {
    const [page, other] = [await guest(server), await guest(server)]
    const reconcile = async (who, intent) =>
      (await who.send('PUT', `orders/reconciliation?intent=${intent}`)).data
    const { data: placed } = await page.post('orders', sampleOrder, key('placed'))
    expect(await reconcile(other, 'placed')).toEqual({ order: null })
    expect(await reconcile(page, 'placed')).toEqual({ order: placed })
    expect((await page.post('orders', sampleOrder, key('placed'))).data).toEqual(placed)

    expect(await reconcile(page, 'late')).toEqual({ order: null })
    expect((await page.post('orders', sampleOrder, key('"late"'))).data).toMatchObject({
      status: 410,
      code: 'INTENT_CLOSED',
    })
    expect(await reconcile(page, 'late')).toEqual({ order: null })
    expect((await other.post('orders', sampleOrder, key('late'))).status).toBe(201)
    expect((await page.read('orders')).total).toBe(1)
  })

  it('places one for a key, and one for each request without', async () => {
    const page = await guest(server)
    const first = await page.post('orders', sampleOrder, key('a'))
    const repeat = await page.post('orders', sampleOrder, key('"a"'))
    expect(repeat).toMatchObject({
      status: 201,
      data: first.data,
      headers: { 'idempotent-replayed': 'true' },
    })
    expect((await page.post('orders', { ...sampleOrder, note: 'other' }, key('a'))).status).toBe(
      422,
    )
    await order(page)
    await order(page)
    expect((await page.read('users/me/orders')).total).toBe(3)
  })

  it('names the field that is wrong', async () => {
    const page = await guest(server)
    const address = { ...sampleOrder.address, postalCode: '?' }
    expect((await page.post('orders', { ...sampleOrder, address })).data).toMatchObject({
      status: 400,
      errors: [{ pointer: '#/address/postalCode', detail: 'Enter a postal code, such as 12345.' }],
    })
    const lines = Array(2).fill({ productId: 'stove', qty: 2 })
    expect((await page.post('orders', { ...sampleOrder, lines })).data.errors).toMatchObject([
      { pointer: '#/lines/1/qty', code: 'OUT_OF_STOCK' },
    ])
  })

  it('gets through an expired token, two 503s and a cut answer with one order', async () => {
    const page = await guest(server)
    await page.storm({
      scripts: { orders: [{ fault: 'expire' }, { status: 503, times: 2 }, { fault: 'cut' }] },
    })
    const seen = []
    while (seen.length < 5) {
      const { status, isCut } = await page.post('orders', sampleOrder, key('a'))
      seen.push(isCut ? `${status} cut` : status)
      if (status === 401) await page.post('auth/refresh')
    }
    expect(seen).toEqual([401, 503, 503, '201 cut', 201])
    expect(await page.read('storm/counters')).toMatchObject({ orders: 1, refreshes: 1, replays: 1 })
  })

  it('answers 409 while a key runs, and after kill -9 has kept what was done and freed the rest', async () => {
    const page = await guest(server)
    const done = await page.post('orders', sampleOrder, key('done'))
    await page.storm({ scripts: { orders: [{ work: 30_000 }] } })
    const lost = page.post('orders', sampleOrder, key('running')).catch(() => 'lost')
    await expect.poll(() => page.read('storm/requests?dependency=orders')).toHaveLength(2)
    expect((await page.post('orders', sampleOrder, key('running'))).status).toBe(409)
    await server.restart()
    expect(await lost).toBe('lost')
    await expect.poll(() => page.read('health')).toMatchObject({ status: 'ok' })
    expect((await page.post('orders', sampleOrder, key('done'))).data).toEqual(done.data)
    expect((await page.post('orders', sampleOrder, key('running'))).status).toBe(201)
    expect((await page.read('orders')).total).toBe(2)
  })

  it('is declined, then pending, and is never charged twice', async () => {
    const page = await guest(server)
    const { id } = await order(page)
    const charge = (provider, headers?) =>
      page.post(`${provider}/charges`, { orderId: id }, headers)
    await page.storm({ settings: { payment: 'decline' } })
    expect((await charge('harborpay', key('a'))).data).toMatchObject({
      status: 402,
      code: 'PAYMENT_DECLINED',
    })
    expect((await page.read(`orders/${id}/payment`)).status).toBe('declined')
    await page.storm({ settings: { payment: 'pending', settleAfter: 30_000 } })
    expect(await charge('harborpay', key('a'))).toMatchObject({
      status: 402,
      headers: { 'idempotent-replayed': 'true' },
    })
    expect(await charge('tidepay')).toMatchObject({ status: 202, data: { status: 'pending' } })
    expect((await charge('harborpay')).data.code).toBe('ALREADY_CHARGED')
  })

  it('settles a pending charge whose answer was lost', async () => {
    const page = await guest(server)
    const { id } = await order(page)
    await page.storm({
      settings: { payment: 'pending', settleAfter: 50 },
      faults: { harborpay: { cutRate: 1 } },
    })
    expect((await page.post('harborpay/charges', { orderId: id })).isCut).toBe(true)
    await expect.poll(() => page.read(`orders/${id}/payment`)).toMatchObject({ status: 'paid' })
  })

  it('exports by 202 and 303, with no formula in the CSV', async () => {
    const page = await guest(server)
    await page.post('orders', { ...sampleOrder, note: '=1+"2"' })
    await page.storm({ settings: { exportTime: 30_000 } })
    expect((await page.get((await page.post('exports')).headers.location)).status).toBe(202)
    await page.storm({ settings: { exportTime: 0 } })
    const poll = await page.get((await page.post('exports', { format: 'csv' })).headers.location)
    expect(poll.status).toBe(303)
    expect(await page.read(poll.headers.location)).toContain(`"'=1+""2"""\r\n`)
  })
})

describe('personal data', () => {
  const password = { password: demoPassword }

  async function fill(page) {
    const { data } = await page.post('orders', sampleOrder, key('same'))
    await page.send('PUT', 'wishlist/tent')
    await page.post('support/messages', { email: 'guest@example.com', message: 'Hello' })
    await page.storm({ settings: { exportTime: 0 } })
    return {
      order: data.id,
      job: (await page.post('exports')).data.id,
      user: (await page.read('users/me')).id,
    }
  }

  it("is out of another user's reach, even an admin's in the same sandbox", async () => {
    const owner = await guest(server)
    const { order, job, user } = await fill(owner)
    const other = visitor(server, { sandbox: owner.sandbox })
    await other.signIn('admin')
    for (const path of [
      `orders/${order}`,
      `orders/${order}/payment`,
      `exports/${job}`,
      `exports/${job}/result`,
    ]) {
      expect([(await owner.get(path)).status < 400, (await other.get(path)).status]).toEqual([
        true,
        404,
      ])
      expect((await visitor(server).get(path)).status).toBe(401)
    }
    expect((await other.get(`users/${user}/orders`)).status).toBe(403)
    expect((await other.post('harborpay/charges', { orderId: order })).status).toBe(404)
    expect([
      (await other.read('orders')).items,
      await other.read('wishlist'),
      await other.read('support/messages'),
    ]).toEqual([[], [], []])
    expect((await other.post('orders', sampleOrder, key('same'))).data.id).not.toBe(order)
    await other.send('DELETE', 'wishlist/tent')
    await other.post('privacy/deletion', password)
    expect((await owner.post('privacy/export', password)).data).toMatchObject({
      orders: [{ id: order, payment: { status: 'none' } }],
      wishlist: ['tent'],
      messages: [{ message: 'Hello' }],
    })
  })

  it("includes a message from the basic form for its writer, and not for the browser's next user", async () => {
    const page = sandboxed(server)
    const write = (message) =>
      page.post(
        '/basic/contact',
        new URLSearchParams({
          email: 'a@example.com',
          message,
          csrf: page.cookies.get('XSRF-TOKEN'),
        }),
      )
    const exported = async () =>
      (await page.post('privacy/export', password)).data.messages.map(({ message }) => message)
    await page.signIn('admin')
    await page.signIn('customer')
    await write('Mine')
    await page.post('auth/sign-out')
    page.token = undefined
    await write('Of a visitor')
    expect(await page.read('support/messages')).toMatchObject([{ message: 'Of a visitor' }])

    await page.signIn('member')
    expect(await exported()).toEqual(['Of a visitor'])
    await page.signIn('customer')
    expect(await exported()).toEqual(['Mine', 'Of a visitor'])
  })

  it('is deleted after proof', async () => {
    const page = await guest(server)
    await fill(page)
    expect((await page.post('privacy/deletion', { password: 'wrong' })).status).toBe(422)
    expect((await page.post('privacy/deletion', password)).status).toBe(204)
    await page.post('auth/guest')
    expect((await page.post('privacy/export', password)).data).toMatchObject({
      orders: [],
      wishlist: [],
      messages: [],
    })
  })

  it('keeps the admin routes for an admin', async () => {
    const page = await guest(server)
    const both = async () => [
      (await page.get('admin/summary')).status,
      (await page.send('PUT', 'admin/notice', { text: 'Hi' })).status,
    ]
    expect(await both()).toEqual([403, 403])
    await page.signIn('admin')
    expect([await both(), await page.read('notices/current')]).toEqual([[200, 200], { text: 'Hi' }])
  })
})
