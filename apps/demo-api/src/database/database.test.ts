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

const version1 = readFileSync(new URL('../../test/version-1.sql', import.meta.url), 'utf8')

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

it('opens a version 2 database whole, with the key of its order', async () => {
  const version2 = readFileSync(new URL('../../test/version-2.sql', import.meta.url), 'utf8')
  const server = await startDemoApi({ DATA_DIR: dataDirWith(version2) })
  onTestFinished(server.close)
  const page = visitor(server)
  await page.signIn('customer')
  expect(
    (await page.read('orders?intent=e60dc9b4-eebd-4d34-9deb-88c0f0208a14')).items,
  ).toMatchObject([
    { id: 'SW-59EE740FBE9C', total: { amount: '95.00' }, payment: { status: 'paid' } },
  ])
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
