import { expect, onTestFinished, test, vi } from 'vitest'
import { cookieStorage } from './cookie-storage.ts'

function setUp(options = {}) {
  const lines = []
  const values = () => Object.fromEntries(lines.map((line) => line.split(';')[0].split('=')))
  const cookies = {
    names: () => Object.keys(values()),
    get: (name) => values()[name],
    set: (line) => lines.push(line),
  }
  return { lines, storage: cookieStorage(cookies, options) }
}

test('any key and text come back as they were, and add no attribute', () => {
  const { lines, storage } = setUp({ secure: true })
  const [key, text] = ['cart:(a b);', '"한글"; Domain=other.test\r\n100%']
  storage.setItem(key, text)
  expect(storage.getItem(key)).toBe(text)
  expect(storage.listKeys()).toEqual([key])
  expect(lines[0].split('; ').slice(1)).toEqual([
    'Max-Age=2592000',
    'Path=/',
    'Secure',
    'SameSite=Lax',
  ])
  storage.removeItem(key)
  expect(storage.getItem(key)).toBeNull()
})

test('a value over the limit is refused by name, and the last one stays', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const { storage } = setUp()
  storage.setItem('cart', 'a'.repeat(4092))
  expect(() => storage.setItem('cart', 'b'.repeat(4093))).toThrow(
    '"cart" needs 4097 bytes, and a cookie holds 4096.',
  )
  expect(storage.getItem('cart')).toBe('a'.repeat(4092))
})
