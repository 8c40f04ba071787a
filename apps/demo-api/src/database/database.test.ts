import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { expect, it, onTestFinished } from 'vitest'
import { visitor } from '../../test/browser.ts'
import { startDemoApi } from '../../test/start.ts'
import { sampleOrder } from '../contract/index.ts'
import { Database } from './database.ts'
import { prune } from './prune.ts'

const fixture = (version) =>
  readFileSync(new URL(`../../test/version-${version}.sql`, import.meta.url), 'utf8')
const version1 = fixture(1)

function dataDirWith(sql) {
  const dataDir = mkdtempSync(join(tmpdir(), 'seawall-db-'))
  onTestFinished(() => rmSync(dataDir, { recursive: true }))
  const connection = new DatabaseSync(join(dataDir, 'shop.sqlite'))
  connection.exec(sql)
  connection.close()
  return dataDir
}

it('opens a version 1 database whole, and the newer tables work', async () => {
  const server = await startDemoApi({ DATA_DIR: dataDirWith(version1) })
  onTestFinished(server.close)
  const page = visitor(server)
  await page.signIn('customer')
  expect((await page.read('orders')).items).toMatchObject([
    {
      id: 'SW-1',
      address: sampleOrder.address,
      total: { amount: '189.00' },
      payment: { status: 'paid' },
    },
  ])
  await page.send('PUT', 'wishlist/storm-jacket')
  expect(await page.read('wishlist')).toEqual(['storm-jacket'])
})

it('opens a version 2 database whole, and its keys still replay', async () => {
  const declined = JSON.stringify({ status: 402, body: { code: 'PAYMENT_DECLINED', detail: 'No' } })
  const sql = `${fixture(2)}
    INSERT INTO idempotency_keys SELECT owner, 'declined', fingerprint, '${declined}', 0
      FROM idempotency_keys WHERE key LIKE '03fa%';
    UPDATE idempotency_keys SET created_at = ${Date.now()}`
  const server = await startDemoApi({ DATA_DIR: dataDirWith(sql) })
  onTestFinished(server.close)
  const page = visitor(server)
  await page.signIn('customer')
  const [id, intent] = ['SW-59EE740FBE9C', 'e60dc9b4-eebd-4d34-9deb-88c0f0208a14']
  const repeat = (path, body, key) => page.post(path, body, { 'idempotency-key': key })

  expect((await page.read(`orders?intent=${intent}`)).items).toMatchObject([
    { id, total: { amount: '95.00' }, payment: { status: 'paid' } },
  ])
  const order = { ...sampleOrder, lines: [{ productId: 'duffel', qty: 1 }], note: '' }
  expect(await repeat('orders', order, intent)).toMatchObject({
    status: 201,
    data: { id },
    headers: { location: `/api/orders/${id}`, 'idempotent-replayed': 'true' },
  })
  const charge = (key) => repeat('harborpay/charges', { orderId: id }, key)
  expect(await charge('03fa7736-bf34-4426-ad13-20166772d87d')).toMatchObject({
    status: 201,
    data: { reference: 'PAY-05D78193F072' },
  })
  expect((await charge('declined')).data).toMatchObject({ status: 402, code: 'PAYMENT_DECLINED' })
})

it('prunes an unfinished upload after a day, and keeps a finished one', () => {
  const db = new Database(join(dataDirWith(version1), 'shop.sqlite'))
  const insert = "INSERT INTO files VALUES (?, 'customer', 'a.pdf', 9, ?, '{}', ?)"
  db.run(insert, 'abandoned', null, '2026-03-01T00:00:00.000Z')
  db.run(insert, 'finished', 'digest', '2026-03-01T00:00:00.000Z')
  db.run(insert, 'recent', null, '2026-03-01T12:00:00.000Z')
  prune(db, Date.parse('2026-03-02T01:00:00Z'))
  expect(db.all('SELECT id FROM files').map(({ id }) => id)).toEqual(['finished', 'recent'])
  db.close()
})

it('refuses a database from a newer version', () => {
  const path = join(dataDirWith('PRAGMA user_version = 99'), 'shop.sqlite')
  expect(() => new Database(path)).toThrow('has version 99')
})

it('prunes an old guest with their orders, and keeps a customer', () => {
  const db = new Database(join(dataDirWith(version1), 'shop.sqlite'))
  db.run("INSERT INTO users VALUES ('guest', 'g', 'g', 'customer', 't', 'p', 0)")
  db.run("INSERT INTO orders VALUES ('SW-2', 'guest', '{}', '')")
  prune(db, 3_600_001)
  expect(db.all('SELECT id FROM orders').map(({ id }) => id)).toEqual(['SW-1'])
  db.close()
})
