import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { expect, it, onTestFinished } from 'vitest'
import { created, guard, post, read, shopOnSqlite, statusOf } from '../../test/fixtures.ts'
import { sqliteStore } from '../sqlite.ts'

it("never takes another route's write into a transaction that rolls back", async () => {
  const { db, insert, items } = shopOnSqlite()
  const { send } = guard(() => (insert('undone'), new Response('No', { status: 403 })), {
    store: sqliteStore(db),
  })
  let isDone = false
  const refusal = statusOf(send(post('k'))).finally(() => (isDone = true))
  // A route that writes between promises, and in every turn of the event loop.
  let written = 0
  while (!isDone) {
    insert('other')
    await (++written % 200 ? undefined : nextTurn())
  }
  expect(await refusal).toBe(403)
  expect(items()).toEqual(Array(written).fill('other'))
})

const later = (controller) => nextTurn().then(() => controller.close())

it.each([
  ['must be synchronous', (insert) => async () => (await nextTurn(), insert('tent'), created())],
  ['must be synchronous', (insert) => () => (insert('tent'), Promise.resolve(created()))],
  [
    'in memory already',
    (insert) => () => (insert('tent'), new Response(new ReadableStream({ pull: later }))),
  ],
  ['no such savepoint', (insert, db) => () => (insert('tent'), db.exec('ROLLBACK'), created())],
])('keeps neither write nor key, and reports: %s', async (message, handlerOf) => {
  const { db, insert, items } = shopOnSqlite()
  const { send, errors } = guard(handlerOf(insert, db), { store: sqliteStore(db) })
  expect(await statusOf(send(post('k')))).toBe(500)
  await nextTurn()
  expect(await statusOf(send(post('k')))).toBe(500)
  expect(errors[0].message).toContain(message)
  expect(items()).toEqual([])
})

it('answers 409 while another connection writes, and shares keys with it', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'seawall-sqlite-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const [one, two] = [0, 1].map(() => {
    const { db } = shopOnSqlite(join(folder, 'shop.sqlite'))
    return { db, ...guard(created, { store: sqliteStore(db) }) }
  })
  one.db.exec('BEGIN IMMEDIATE')
  expect(await statusOf(two.send(post('k')))).toBe(409)
  // The transaction is not the store's, so the store leaves it open.
  expect(await statusOf(one.send(post('k')))).toBe(500)
  one.db.exec('COMMIT')
  const { body } = await read(two.send(post('k')))
  expect(await read(one.send(post('k')))).toMatchObject({ body, isReplay: true })
})

it('replays a key of format 1, and leaves a newer one alone', async () => {
  const { db } = shopOnSqlite()
  db.exec(readFileSync(new URL('../../test/format-1.sqlite.sql', import.meta.url), 'utf8'))
  const { send, errors } = guard(created, { store: sqliteStore(db) })
  expect(await read(send(post('k')))).toMatchObject({
    status: 201,
    body: { id: 1 },
    isReplay: true,
  })
  db.exec('UPDATE seawall_idempotency_keys SET format = 2')
  expect(await statusOf(send(post('k')))).toBe(500)
  expect(errors[0].message).toContain('format 2')
})
