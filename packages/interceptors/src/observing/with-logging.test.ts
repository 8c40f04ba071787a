import { expect, it } from 'vitest'
import { withLogging } from '../index.ts'
import { fakeServer, onFakeClock, pass, watchCall } from '../../test/weather.ts'

onFakeClock()

it.each([
  ['\n', '%0A'],
  ['\r', '%0D'],
  ['\u001b', '%1B'],
  ['\u0085', '%C2%85'],
  ['\u2028', '%E2%80%A8'],
])('a %j in a correlation id forges no line', async (character, escaped) => {
  const lines = []
  const api = fakeServer(() => 200).client([withLogging({ print: (line) => lines.push(line) })])
  watchCall(api.get('/items', { correlationId: `a${character}← GET /admin 200` }))
  await pass(100)
  expect(lines[0]).toBe(`→ GET /items [a${escaped}← GET /admin 200]`)
})
