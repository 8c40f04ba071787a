import { describe, expect, it, vi } from 'vitest'
import { boom, finish, tick, useFakeTime, watch } from '../../test/fake-time.ts'
import { batch } from '../index.ts'

useFakeTime()

describe('batch', () => {
  it('groups by size and time, and fails one item alone', async () => {
    const sendAll = vi.fn((items) => items.map((item) => (item === 2 ? boom : item * 10)))
    const load = batch(sendAll, { maxSize: 2 })
    const calls = [1, 2, 3].map((item) => watch(load(item)))
    await tick(10)
    expect(calls).toEqual([
      { value: 10, at: 0 },
      { error: boom, at: 0 },
      { value: 30, at: 10 },
    ])
    expect(sendAll).toHaveBeenCalledTimes(2)
  })

  it('sends nothing for a cancelled item', async () => {
    const controller = new AbortController()
    const load = batch((items) => items.map(() => items))
    watch(load(1, { signal: controller.signal }))
    controller.abort()
    expect(vi.getTimerCount()).toBe(0)
    expect((await finish(load(2))).value).toEqual([2])
  })

  it('refuses an answer of the wrong length', async () => {
    const { error } = await finish(batch(() => [])(1))
    expect(error.message).toBe('A batch of 1 items got 0 results')
  })
})
