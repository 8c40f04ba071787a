import { expect, it } from 'vitest'
import { forgetUploads } from '../sign-out.ts'
import { createAddresses } from './addresses.ts'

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
