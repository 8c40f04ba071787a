import { request as httpRequest } from 'node:http'
import { once } from 'node:events'
import { gzipSync } from 'node:zlib'
import { getRequestListener } from '@hono/node-server'
import { serve } from '@seawall/test-support/node'
import { drizzle } from 'drizzle-orm/node-postgres'
import { pgTable, serial, text } from 'drizzle-orm/pg-core'
import express from 'express'
import fastify from 'fastify'
import { H3 } from 'h3'
import { toNodeHandler } from 'h3/node'
import { Hono } from 'hono'
import { describe, expect, it, onTestFinished } from 'vitest'
import { toExpress } from '../src/express.ts'
import { toFastify } from '../src/fastify.ts'
import { memoryStore } from '../src/index.ts'
import { postgresStore } from '../src/postgres.ts'
import { sqliteStore } from '../src/sqlite.ts'
import { guard, post, read, shopOnPostgres, shopOnSqlite, statusOf } from './fixtures.ts'

/** As in each guide: a middleware puts the user on the host's context, where `owner` finds it. */
const hosts = {
  express(
    guarded,
    parsers = [express.json(), express.urlencoded({ extended: true }), express.text()],
  ) {
    const app = express()
    app.use(...parsers, (req, res, next) => {
      req.user = req.get('x-user')
      res.cookie('seen', '1').vary('origin')
      next()
    })
    return app.use(
      '/api',
      express.Router().post('/orders', toExpress(guarded((_, req) => req.user))),
    )
  },
  async fastify(guarded) {
    const app = fastify({ bodyLimit: 2 ** 30 })
    app.addContentTypeParser('*', (_request, _body, done) => done(null))
    app.addHook('onRequest', async (request, reply) => {
      request.user = request.headers['x-user']
      reply.headers({ 'set-cookie': 'seen=1', vary: 'origin' })
    })
    app.post('/api/orders', toFastify(guarded((_, request) => request.user)))
    await app.ready()
    return app.routing
  },
  hono(guarded) {
    const placeOrder = guarded((_, c) => c.get('user'))
    const app = new Hono()
    app.use((c, next) => (c.set('user', c.req.header('x-user')), next()))
    app.post('/api/orders', (c) => placeOrder(c.req.raw, c))
    return getRequestListener(app.fetch)
  },
  h3(guarded) {
    const placeOrder = guarded((_, event) => event.context.user)
    const app = new H3()
    app.use((event) => void (event.context.user = event.req.headers.get('x-user')))
    app.post('/api/orders', (event) => placeOrder(event.req, event))
    return toNodeHandler(app)
  },
}

async function start(name, handler, store = memoryStore(), ...more) {
  const guarded = (owner) => guard(handler, { store, owner }).send
  const { url: origin, close } = await serve(await hosts[name](guarded, ...more))
  onTestFinished(close)
  const url = `${origin}/api/orders`
  const send = (key, init) => fetch(post(key, { url, ...init }))
  return { url, send }
}

const typed = (type, body) => ({ body, headers: { 'content-type': type } })
const json = (value) => typed('application/json', JSON.stringify(value))
const echo = async (request) => new Response(await request.text())

describe.each(Object.keys(hosts))('on %s', (name) => {
  it("places each user's order once, through an ORM", async () => {
    const orders = pgTable('orders', { id: serial(), item: text() })
    async function placeOrder(request, { tx }) {
      const [order] = await drizzle(tx)
        .insert(orders)
        .values(await request.json())
        .returning()
      return Response.json(order, { status: 201, headers: { location: `/orders/${order.id}` } })
    }
    const { pool, items } = await shopOnPostgres()
    const { send } = await start(name, placeOrder, postgresStore(pool))
    const first = { status: 201, body: { id: 1, item: '텐트' }, headers: { location: '/orders/1' } }

    expect(await read(send('k', json({ item: '텐트' })))).toMatchObject({
      ...first,
      isReplay: false,
    })
    expect(await read(send('k', json({ item: '텐트' })))).toMatchObject({
      ...first,
      isReplay: true,
    })
    expect(await statusOf(send('k', json({ item: 'stove' })))).toBe(422)
    expect(await statusOf(send('k', { ...json({ item: 'stove' }), user: 'b' }))).toBe(201)
    expect(await items()).toEqual(['텐트', 'stove'])
  })

  it('compares an upload by its parts', async () => {
    const { send } = await start(
      name,
      async (request) => new Response((await request.formData()).get('file')),
    )
    function upload(bytes) {
      const body = new FormData()
      body.append('file', new File([bytes], 'a.txt'))
      return read(send('k', { body }))
    }
    expect(await upload('one')).toMatchObject({ body: 'one', isReplay: false })
    expect(await upload('one')).toMatchObject({ body: 'one', isReplay: true })
    expect(await upload('two')).toMatchObject({ status: 422 })
  })

  it('takes a request without a body, and sends a response without one', async () => {
    const { send } = await start(
      name,
      (_, { body }) => new Response(null, { status: body.bytes.length ? 500 : 204 }),
    )
    expect(await statusOf(send('k', { body: null }))).toBe(204)
  })

  it.each(['declared', 'chunked'])('answers 413 to a large body that is %s', async (kind) => {
    const { send } = await start(name, echo)
    const blob = new Blob([new Uint8Array(2 ** 20 + 1)])
    const body = kind === 'chunked' ? blob.stream() : blob
    expect(await statusOf(send('k', typed('application/octet-stream', body)))).toBe(413)
  })

  it('runs a synchronous handler on SQLite', async () => {
    const { db } = shopOnSqlite()
    const { send } = await start(name, (_, { body }) => Response.json(body.json()), sqliteStore(db))
    for (const isReplay of [false, true]) {
      expect(await read(send('k', json({ item: 'tent' })))).toMatchObject({
        body: { item: 'tent' },
        isReplay,
      })
    }
  })
})

describe.each(['express', 'fastify'])('the adapter for %s', (name) => {
  it("keeps the URL as it was sent, and adds to the host's cookies and Vary", async () => {
    const headers = [
      ['set-cookie', 'a=1'],
      ['set-cookie', 'b=2'],
      ['vary', 'accept'],
    ]
    const { url } = await start(name, (request) => new Response(request.url, { headers }))
    const response = await fetch(post('k', { url: `${url}?express=1` }))
    expect(await response.text()).toBe(`${url}?express=1`)
    expect(response.headers.getSetCookie()).toEqual([
      expect.stringContaining('seen=1'),
      'a=1',
      'b=2',
    ])
    expect(response.headers.get('vary')).toBe('origin, accept')
  })

  it('lets a caller finish sending a body that is too large', async () => {
    const { url } = await start(name, echo)
    const sending = httpRequest(url, {
      method: 'POST',
      headers: { 'x-user': 'a', 'content-type': 'image/png' },
    })
    sending.write(new Uint8Array(32 * 2 ** 20))
    const [[response]] = await Promise.all([
      once(sending, 'response'),
      once(sending.end(), 'finish'),
    ])
    expect(response.statusCode).toBe(413)
    sending.destroy()
  })
})

it.each([
  ['express', typed('text/plain; charset=latin1', Buffer.from('é', 'latin1')), 'é'],
  [
    'express',
    typed('application/x-www-form-urlencoded', 'a=1&a=2&b[c]=%26'),
    'a=1&a=2&b%5Bc%5D=%26',
  ],
  [
    'express',
    {
      body: gzipSync('[1]'),
      headers: { 'content-type': 'application/json', 'content-encoding': 'gzip' },
    },
    '[1]',
  ],
  ['fastify', json('a "text"'), '"a \\"text\\""'],
  ['fastify', json(null), 'null'],
  ['fastify', typed('text/plain', 'a "text"'), 'a "text"'],
])('rebuilds a body that %s has parsed (%#)', async (name, init, expected) => {
  const { send } = await start(name, echo)
  expect((await read(send('k', init))).body).toBe(expected)
})

it('refuses a multipart body that a parser has taken the files from', async () => {
  const parser = (req, _res, next) => req.resume().on('end', () => ((req.body = {}), next()))
  const { send } = await start('express', echo, undefined, [parser])
  expect(await read(send('k', { body: new FormData() }))).toMatchObject({
    status: 500,
    body: expect.stringContaining('Leave it unparsed'),
  })
})
