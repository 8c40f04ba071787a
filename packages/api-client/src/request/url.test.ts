import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { buildUrl, parseBase } from './url.ts'

it('gives a URL in its normal form, also where it skips the parser', async () => {
  const base = parseBase('HTTP://127.0.0.1:80/api/?v=1')
  const part = fc.constantFrom(...'a / . .. %2e %2E %41 % ? = & : - \\ é # @'.split(' '), ' ', '\t')
  const property = fc.property(fc.array(part), (parts) => {
    const url = buildUrl(`x-${parts.join('')}`, base, {})
    expect(url).toBe(new URL(url).href)
  })
  await fc.assert(property, { seed: 1, numRuns: 3000 })
})
