import { expect, it, vi } from 'vitest'
import { after, finish, tick, useFakeTime, watch } from '../../test/fake-time.ts'
import { debounce, latest } from '../index.ts'

useFakeTime()
const aborted = { error: { name: 'AbortError' } }

it('latest never resolves a replaced call, even one that ignores its signal', async () => {
  const search = latest((ms) => after(ms, ms))
  const slow = watch(search(100))
  await tick(10)
  expect(await finish(search(20))).toEqual({ value: 20, at: 30 })
  expect(slow).toMatchObject({ ...aborted, at: 10 })
})

it('debounce runs the last call alone, and can be cancelled', async () => {
  const call = vi.fn((text) => text)
  const search = debounce(call, 100)
  void search('a')
  await tick(99)
  expect(await finish(search('ab'))).toEqual({ value: 'ab', at: 199 })
  void search('abc')
  await tick(1)
  search.cancel()
  expect([vi.getTimerCount(), call.mock.calls.length]).toEqual([0, 1])
})
