import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { setTimeout as sleep } from 'node:timers/promises'
import { createClient, fetchTransport, isApiError } from '@seawall/api-client'
import { createSession, recommended, withCache, withDedupe } from '@seawall/interceptors'
import { withFaults } from '@seawall/interceptors/testing'
import { expect, it } from 'vitest'
import { sampleOrder } from '../src/contract/index.ts'
import { useServer } from './browser.ts'

const [total, killAt, users] = [10_000, 5250, 10]
const server = await useServer({ LIMIT_SCALE: '1000' })
const options = { baseURL: `${server.url}/api`, headers: { 'x-sandbox': 'chaos-0123456789abcdef' } }
const control = createClient({ ...options, interceptors: recommended() })

let state = 2026
const random = () => (state = (state * 48271) % 2147483647) / 2147483647
const pick = (items) => items[Math.floor(random() * items.length)]

// One for all users, as on a server: it must keep their reads apart by itself.
const dedupe = withDedupe()

async function shopper(slot) {
  let cookie = ''
  async function withCookies(url, init) {
    const response = await fetch(url, { ...init, headers: { ...init.headers, cookie } })
    cookie =
      response.headers
        .getSetCookie()
        .find((line) => line.includes('/api/auth'))
        ?.split(';')[0] ?? cookie
    return response
  }
  const plain = createClient({ ...options, transport: fetchTransport(withCookies) })
  const session = createSession({ refresh: () => plain.post('/auth/refresh') })
  const signIn = async () => session.signIn(await plain.post('/auth/guest', { slot }))
  await signIn()
  const { id } = session.tokens.user
  const faults = [
    { type: 'offline', rate: 0.02 },
    { type: 'cut', rate: 0.03 },
    { type: 503, rate: 0.02 },
    { type: 429, rate: 0.01 },
  ]
  const interceptors = recommended({
    auth: session,
    cache: withCache({ scope: () => id, ttl: 50 }),
    dedupe,
    retry: { base: 2 },
    breaker: { openFor: 100 },
    perAttempt: [withFaults({ seed: slot, faults })],
  })
  return { id, session, signIn, api: plain.extend({ interceptors }), unsure: [] }
}

const serverFaults = () =>
  Array.from({ length: 10 }, () => [
    { times: 8 },
    pick([{ fault: 'cut' }, { status: 503 }, { work: 5, fault: 'cut' }]),
  ]).flat()

it(
  'doubles, loses and leaks nothing in 10,000 calls through faults, expiry and a kill -9',
  { timeout: 300_000 },
  async () => {
    const shoppers = await Promise.all(
      Array.from({ length: users }, (_, index) => shopper(index + 1)),
    )
    const acknowledged = new Map()
    const outcomes = { ok: 0, failed: 0, repeated: 0 }
    const strays = []
    let restart

    async function order(user, key) {
      const body = { ...sampleOrder, note: key }
      try {
        acknowledged.set(key, (await user.api.post('/orders', body, { idempotencyKey: key })).id)
      } catch (error) {
        // The user presses the button again, later, for the same intent.
        user.unsure.push(key)
        throw error
      }
    }

    async function act(user, number) {
      const choice = random()
      if (user.unsure.length && choice < 0.1)
        return (outcomes.repeated++, order(user, user.unsure.pop()))
      if (choice < 0.25) return order(user, `${user.id}:${number}`)
      if (choice < 0.5)
        return user.api.get('/products', { query: { limit: 2, page: 1 + (number % 5) } })
      const owners =
        choice < 0.75
          ? [(await user.api.get('/users/me')).id]
          : (await user.api.get('/orders', { query: { limit: 3 } })).items.map(
              ({ note }) => note.split(':')[0],
            )
      strays.push(...owners.filter((owner) => owner !== user.id))
    }

    let next = 0
    async function work() {
      while (next < total) {
        const number = next++
        const user = pick(shoppers)
        if (number === killAt) restart = server.restart()
        if (number % 500 === 0) {
          await restart
          await control.put('/storm', {
            scripts: { orders: serverFaults(), users: serverFaults() },
          })
          await control.post('/storm/expire-token', undefined, { idempotencyKey: true })
        }
        try {
          await act(user, number)
          outcomes.ok++
        } catch (error) {
          if (!isApiError(error)) throw error
          outcomes.failed++
          await restart
          await sleep(error.retryAfter ?? 0)
          // The kill may fall between the rotation of a refresh token and its answer.
          if (user.session.status === 'signed-out') await user.signIn()
        }
      }
    }
    await Promise.all(Array.from({ length: 30 }, work))

    const database = new DatabaseSync(join(server.dataDir, 'shop.sqlite'), { readOnly: true })
    const rows = database
      .prepare("SELECT id, user_id AS owner, details ->> 'note' AS key FROM orders")
      .all()
    database.close()
    const stored = new Map(rows.map(({ key, id }) => [key, id]))

    expect(outcomes.ok + outcomes.failed).toBe(total)
    expect(stored.size, 'one order for each key').toBe(rows.length)
    expect(
      [...acknowledged].filter(([key, id]) => stored.get(key) !== id),
      'lost orders',
    ).toEqual([])
    expect(
      [...strays, ...rows.filter(({ key, owner }) => !key.startsWith(`${owner}:`))],
      "another user's data",
    ).toEqual([])

    // The storm was real, and most calls still came through.
    const { refreshes, replays } = await control.get('/storm/counters')
    expect(Math.min(refreshes, replays, outcomes.repeated)).toBeGreaterThan(0)
    expect(acknowledged.size).toBeGreaterThan(2000)
    expect(outcomes.ok).toBeGreaterThan(total * 0.95)
  },
)
