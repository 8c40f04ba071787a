import { describe, expect, it } from 'vitest'
import { after, finish, tick, useFakeTime, watch } from '../../test/fake-time.ts'
import { throttle } from '../index.ts'

useFakeTime()
const aborted = { error: { name: 'AbortError' } }

describe('throttle', () => {
  it('sends the first input, then the newest one', async () => {
    const save = throttle((value) => value, 100)
    const calls = []
    for (const value of [1, 2, 3]) {
      calls.push(watch(save(value)))
      await tick(10)
    }
    await tick(100)
    expect(calls).toEqual([
      { value: 1, at: 0 },
      { value: 3, at: 100 },
      { value: 3, at: 100 },
    ])
  })

  it('never overlaps two runs, and works after a cancel', async () => {
    const save = throttle((ms) => after(ms, ms), 100)
    watch(save(500))
    await tick()
    expect(await finish(save(1))).toEqual({ value: 1, at: 501 })
    const dropped = watch(save(2))
    save.cancel()
    expect((await finish(save(3))).value).toBe(3)
    expect(dropped).toMatchObject(aborted)
  })
})
