import { expect, test } from 'vitest'
import { fakeClock, inScope, manual } from '../../test/fixtures.ts'
import { useSearch } from '../index.ts'

test('useSearch waits for a pause and a minimum length, and cancels at the keystroke', async () => {
  const tick = fakeClock()
  const api = manual()
  const it = inScope(() => useSearch(api.fn))
  it.query.value = ' 🍵 '
  await tick(1000)
  expect([it.isTooShort.value, it.status.value]).toEqual([true, 'idle'])
  for (const text of ['te', 'tea', 'teap']) {
    it.query.value = text
    await tick(299)
  }
  await tick(1)
  expect(api.calls.map(({ args }) => args[0])).toEqual(['teap'])
  it.query.value = 'teapot'
  await tick()
  expect(api.calls[0].args[1].signal.aborted).toBe(true)
  await tick(300)
  api.calls[1].resolve(['pot'])
  await tick()
  expect(it.data.value).toEqual(['pot'])
  it.query.value = ''
  await tick()
  expect([it.data.value, it.status.value]).toEqual([undefined, 'idle'])
})
