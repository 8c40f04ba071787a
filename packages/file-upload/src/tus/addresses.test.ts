import { expect, it } from 'vitest'
import { createAddresses } from './addresses.ts'

it('opens what version 1 stored', () => {
  const text = '{"version":1,"uploads":[["a.pdf","http://127.0.0.1/files/1"]]}'
  const addresses = createAddresses({ getItem: () => text, setItem() {} })
  expect(addresses.get('a.pdf')).toBe('http://127.0.0.1/files/1')
})
