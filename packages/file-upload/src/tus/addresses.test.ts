import { fuzzing } from '@seawall/test-support'
import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { forgetUploads } from '../sign-out.ts'
import { createAddresses } from './addresses.ts'
import { toUnfinished } from './unfinished.ts'

it('opens what version 1 stored', () => {
  const text = '{"version":1,"uploads":[["a.pdf","http://127.0.0.1/files/1"]]}'
  const addresses = createAddresses({ getItem: () => text, setItem() {} })
  expect(addresses.get('a.pdf')).toBe('http://127.0.0.1/files/1')
})

it.each([true, false])('forgets every upload at sign-out (with removeItem: %s)', (canRemove) => {
  const map = new Map([['theme', 'dark']])
  const storage = {
    getItem: (key) => map.get(key),
    setItem: (key, value) => map.set(key, value),
    removeItem: canRemove ? (key) => map.delete(key) : undefined,
  }
  createAddresses(storage).set('secret.pdf', 'http://127.0.0.1/files/1')
  forgetUploads(storage)
  expect([[...map.values()].join().includes('secret'), map.get('theme')]).toEqual([false, 'dark'])
})

it('lists only whole entries of any stored text, and still saves unless that is newer', () => {
  const any = fc.jsonValue({ maxDepth: 2 })
  const or = (usual) => fc.oneof({ arbitrary: fc.constant(usual), weight: 4 }, any)
  const fingerprint = fc.tuple(or('/files'), or('7/1/a.pdf'), or({ filename: 'a.pdf' }))
  const entry = fc.oneof(any, fc.tuple(fc.oneof(any, fingerprint.map(JSON.stringify)), or('/1')))
  const record = fc.record({ version: or(1), uploads: fc.oneof(any, fc.array(entry)) })
  const property = fc.property(
    fc.oneof(fc.string(), fc.json(), record.map(JSON.stringify)),
    (stored) => {
      let text = stored
      const addresses = createAddresses({
        getItem: () => text,
        setItem: (_, next) => (text = next),
      })
      const listed = addresses
        .list()
        .flatMap((entry) => toUnfinished(entry, { endpoint: '/files' }) ?? [])
      for (const upload of listed)
        expect(upload).toMatchObject({
          url: expect.any(String),
          name: expect.any(String),
          size: expect.any(Number),
        })
      addresses.set('new', '/2')
      if (addresses.get('new') !== '/2') expect(JSON.parse(text).version > 1).toBe(true)
    },
  )
  fc.assert(property, fuzzing)
})
